// The reference: runs a generated program straight from its tree, by the rules in docs/language.md.
// `evaluate` yields ["await" | "yield" | "yield*", value] to the host function.

/** Thrown to stand for `return()`: it runs `finally` blocks, and no `catch` keeps it. */
const LEAVING = Symbol("leaving");

const isNullish = (value) => value === null || value === undefined;

function contains(tree, types) {
  if (!(tree instanceof Object) || tree.type === "closure") return false;
  if (tree.type === "loop") return tree.isAsync && types.includes("await");
  return types.includes(tree.type) || Object.values(tree).some((child) => contains(child, types));
}

function runNow(run) {
  const { done, value } = run.next();
  if (!done) throw new Error("A body without await or yield paused.");
  return value;
}

async function runAsync(run) {
  let state = run.next();
  while (!state.done) {
    const [outcome] = await Promise.allSettled([state.value[1]]);
    state = outcome.status === "fulfilled" ? run.next(outcome.value) : run.throw(outcome.reason);
  }
  return state.value;
}

function* runGenerator(run) {
  let state = run.next();
  while (!state.done) {
    const [operator, value] = state.value;
    let outcome;
    try {
      outcome = ["next", operator === "yield" ? yield value : yield* value];
    } catch (error) {
      outcome = ["throw", error];
    } finally {
      if (!outcome) runNow(leave(run));
    }
    state = run[outcome[0]](outcome[1]);
  }
}

async function* runAsyncGenerator(run) {
  let state = run.next();
  while (!state.done) {
    const [operator, value] = state.value;
    let outcome;
    try {
      outcome = [
        "next",
        operator === "await" ? await value : operator === "yield" ? yield value : yield* value,
      ];
    } catch (error) {
      outcome = ["throw", error];
    } finally {
      if (!outcome) await runAsync(leave(run));
    }
    state = run[outcome[0]](outcome[1]);
  }
}

function* leave(run) {
  try {
    for (let state = run.throw(LEAVING); !state.done;) state = run.next(yield state.value);
  } catch (error) {
    if (error !== LEAVING) throw error;
  }
}

const HOSTS = {
  function: runNow,
  "async function": runAsync,
  "function*": runGenerator,
  "async function*": runAsyncGenerator,
};

function* lazyEach(input, body) {
  for (const topic of input) for (const item of body(topic) ?? []) yield item;
}

async function* lazyAsyncEach(input, body) {
  for await (const topic of awaitingItems(input)) {
    for await (const item of awaitingItems((await body(topic)) ?? [])) yield item;
  }
}

/** Engines differ on whether `for await` closes a sync source whose item is rejected. `asyncEach` does. */
function awaitingItems(items) {
  if (Symbol.asyncIterator in Object(items)) return items;
  return (async function* () {
    for (const item of items) yield item;
  })();
}

function itemsOf(result) {
  if (typeof result === "string") throw new TypeError("A string is no list of items.");
  return result ?? [];
}

/** Each takes the input, the body, and which of `await` and `yield` the body contains. */
function adverbsFor({ log }) {
  function* recover(attempt, onError, label) {
    try {
      return yield* attempt;
    } catch (error) {
      if (error === LEAVING) throw error;
      return yield* onError(error);
    } finally {
      log(label);
    }
  }

  const adverbs = {
    plain: (input, body) => body(input),
    null: (input, body) => body(input),
    relay: (input, body) => body(log("relay", input)),
    guard: (input, body) => recover(body(input), (error) => just(log("caught", error)), "finally"),
    retry: (input, body) => recover(body(input), (error) => body(log("retry", error)), "done"),
    maybe: (input, body) => (isNullish(input) ? just(input) : body(input)),
    *twice(input, body) {
      return [yield* body(input), yield* body(log("twice", input))];
    },
    *"scaler.shift"(input, body) {
      return [7, yield* adverbs.maybe(input, body)];
    },
    *each(input, body, { awaits, yields }) {
      if (!awaits && !yields) return lazyEach(input, (topic) => runNow(body(topic)));
      const results = [];
      for (const topic of input) results.push(yield* body(topic));
      return lazyEach(results, (result) => result);
    },
    *asyncEach(input, body, { yields }) {
      if (!yields) return lazyAsyncEach(input, (topic) => runAsync(body(topic)));
      const topics = lazyAsyncEach(input, (topic) => [[topic]]);
      const results = [];
      try {
        for (let next; !(next = yield ["await", topics.next()]).done;)
          results.push(yield* body(next.value[0]));
      } finally {
        yield ["await", topics.return()];
      }
      return lazyAsyncEach(results, (result) => result);
    },
    *list(input, body) {
      const items = [];
      for (const topic of input) items.push(...itemsOf(yield* body(topic)));
      return items;
    },
    *first(input, body) {
      for (const topic of input) for (const item of itemsOf(yield* body(topic))) return item;
    },
    *map(input, body) {
      const results = [];
      for (const topic of input) results.push(yield* body(topic));
      return results;
    },
    *sum(input, body) {
      let total = 0;
      for (const topic of input) {
        const value = (yield* body(topic)) ?? 0;
        if (typeof value !== "number") throw new TypeError("Only numbers add up.");
        total += value;
      }
      return total;
    },
    // With a limit of one. The runtime's own tests cover bodies that overlap.
    concurrently(input, body) {
      async function run(results) {
        const add = async (topic) => results.push(await runAsync(body(topic)));
        if (Symbol.asyncIterator in Object(input)) for await (const topic of input) await add(topic);
        else for (const topic of input) await add(topic);
        return results;
      }
      return just(run([]));
    },
    *awaiting(input, body, { yields }) {
      if (!yields) return input.then((topic) => runAsync(body(topic)));
      // The program awaits this promise at once, so a rejection may as well be thrown here.
      return Promise.resolve(yield* body(yield ["await", input]));
    },
  };
  return adverbs;
}

function* just(value) {
  yield* [];
  return value;
}

/** Returns the program's `main`. */
function interpret({ host, turns, expression }, effects) {
  const adverbs = adverbsFor(effects);
  let turn;

  function* evaluateStep(step, scope) {
    function* body(topic) {
      const names = { ...scope.names };
      if (step.form === "name") names[step.name] = topic;
      if (step.form === "pattern") names[step.name] = topic.length ?? (yield* evaluate(step.fallback, scope));
      return yield* evaluate(step.body, { topic, names });
    }
    const input = yield* evaluate(step.input, scope);
    const awaits = contains(step.body, ["await", "drainAsync", "settle"]);
    return yield* adverbs[step.adverb](input, body, { awaits, yields: contains(step.body, ["yield"]) });
  }

  /** Gives what the loop's function returns, or else `undefined` to go on. */
  function* round({ name, value, jump }, item, scope) {
    effects.log("round", [
      item,
      yield* evaluate(value, { ...scope, names: { ...scope.names, [name]: item } }),
    ]);
    const taken = effects.isEven(item) ? jump.replace(" own", "") : "";
    if (taken === "throw") effects.fail(0);
    if (taken === "") effects.log("end", 0);
    return { break: ["looped"], return: [undefined] }[taken];
  }

  function syncLoop(tree, scope) {
    for (const item of runNow(evaluate(tree.items, scope))) {
      const exit = runNow(round(tree, item, scope));
      if (exit) return exit[0];
    }
    return "looped";
  }

  async function asyncLoop(tree, scope) {
    for await (const item of await runAsync(evaluate(tree.items, scope))) {
      const exit = await runAsync(round(tree, item, scope));
      if (exit) return exit[0];
    }
    return "looped";
  }

  function* evaluate(tree, scope) {
    const part = (key) => evaluate(tree[key], scope);
    switch (tree.type) {
      case "step":
        return yield* evaluateStep(tree, scope);
      case "topic":
        return scope.topic;
      case "name":
        return scope.names[tree.name];
      case "turn":
        return turn;
      case "literal":
        return tree.value;
      case "promise":
        return Promise.resolve(tree.id);
      case "source":
      case "asyncSource":
        return effects[tree.type](tree.id);
      case "list": {
        const values = [];
        for (const element of tree.elements) values.push(yield* evaluate(element, scope));
        return values;
      }
      case "log":
        return effects.log(tree.id, yield* part("value"));
      case "fail":
      case "soon":
      case "size":
        return effects[tree.type](yield* part("value"));
      case "after":
        yield* part("first");
        return yield* part("value");
      case "if":
        return yield* part(effects.isEven(yield* part("test")) ? "yes" : "no");
      case "closure":
        return effects.keep(() => runNow(part("value")));
      case "await":
        return yield ["await", (effects[tree.how] ?? effects.opaque)(yield* part("value"))];
      case "yield":
        return yield tree.delegate
          ? ["yield*", effects.echo(yield* part("value"))]
          : ["yield", yield* part("value")];
      case "drain":
      case "stash":
        return effects[tree.type](yield* part("items"), tree.limit);
      case "drainAsync":
        return yield ["await", effects.drainAsync(yield* part("items"), tree.limit)];
      case "spread":
        return [...(tree.isAlone ? [] : [0]), ...(yield* part("items"))];
      case "loop":
        return tree.isAsync ? yield ["await", asyncLoop(tree, scope)] : syncLoop(tree, scope);
      case "settle":
        return yield ["await", yield* part("step")];
    }
  }

  function* main() {
    for (turn = 0; turn < turns; turn++) effects.log("result", yield* evaluate(expression, { names: {} }));
  }
  return () => HOSTS[host](main());
}

module.exports = { interpret };
