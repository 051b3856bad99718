// The reference for steps: what each adverb does, by the rules in docs/language.md. An adverb and its body are
// generators here, which yield ["await" | "yield" | "yield*", value] to the function around the pipeline.

/** Thrown to stand for `return()`: it runs `finally` blocks, and no `catch` keeps it. */
const LEAVING = Symbol("leaving");

const isNullish = (value) => value === null || value === undefined;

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
  return state.value;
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
  return state.value;
}

function* leave(run) {
  try {
    for (let state = run.throw(LEAVING); !state.done;) state = run.next(yield state.value);
  } catch (error) {
    if (error !== LEAVING) throw error;
  }
}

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

/** Each takes the input, the body, and how the body pauses. `extra` is what the step's adverb has in its hole. */
function adverbsFor({ log, caught }) {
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

  return {
    plain: (input, body) => body(input),
    null: (input, body) => body(input),
    relay: (input, body) => body(log("relay", input)),
    through(input, body, { extra }) {
      if (!extra.through) throw new TypeError();
      return body(log(`${extra.label}.through`, input));
    },
    guard: (input, body) => recover(body(input), (error) => just(caught(error)), "finally"),
    retry: (input, body) => recover(body(input), (error) => body(caught(error)), "done"),
    maybe: (input, body) => (isNullish(input) ? just(input) : body(input)),
    *twice(input, body) {
      return [yield* body(input), yield* body(log("twice", input))];
    },
    *"scaler.shift"(input, body) {
      return [7, yield* body(input)];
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
    *filter(input, body) {
      const kept = [];
      for (const topic of input) if (yield* body(topic)) kept.push(topic);
      return kept;
    },
    *find(input, body) {
      for (const topic of input) if (yield* body(topic)) return topic;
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
    streaming(input, body) {
      async function* run() {
        if (Symbol.asyncIterator in Object(input))
          for await (const topic of input) yield runAsync(body(topic));
        else for (const topic of input) yield runAsync(body(topic));
      }
      return just(run());
    },
    *awaiting(input, body, { yields }) {
      if (!yields) return input.then((topic) => runAsync(body(topic)));
      // The program awaits this promise at once, so a rejection may as well be thrown here.
      return Promise.resolve(yield* body(yield ["await", input]));
    },
  };
}

function* just(value) {
  yield* [];
  return value;
}

/** Puts the result in an array, where no async function can mistake it for a promise to wait for. */
function* boxed(run) {
  return [yield* run];
}

/** What the text of reference.js calls. */
function createInterpreter(effects) {
  return {
    adverbs: adverbsFor(effects),
    arrow: (body) =>
      function* (topic) {
        return yield* just(body(topic));
      },
    now: runNow,
    inAsync: (run) => runAsync(boxed(run)),
    inGenerator: runGenerator,
    inAsyncGenerator: (run) => runAsyncGenerator(boxed(run)),
  };
}

module.exports = { createInterpreter };
