// For each modifier, what a generated block can do to the outside, and the record of what it did.
const contexts = require("@pipe-adverbs/runtime/contexts");

const MAX_EVENTS = 2000;

function show(value) {
  if (value instanceof Promise) return "a promise";
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `[${value.map(show)}]`;
  if (typeof value?.ok === "boolean") return value.ok ? `ok(${show(value.value)})` : `error(${value.error})`;
  return typeof value === "object" && value ? (value.name ?? "an object") : String(value);
}

/** A context is a function that gives a list. Each call of a method is logged. */
function loggingModifier(log, isLazy) {
  const forEach = (items, body) => () => [...items].flatMap((item) => body(item)());
  const methods = {
    applyFrom: forEach,
    for: forEach,
    all: (first, second) => [[...first].slice(0, 1).concat([...second].slice(-1))],
    await: (input, body) => body(input),
    return: (value) => () => [value],
    yield: (value) => () => [value],
    returnFrom: (values) => () => values,
    yieldFrom: (values) => () => values,
    zero: () => () => [],
    combine: (first, rest) => () => [...first(), ...rest()],
    while: (test, body) => () => {
      const values = [];
      while (test()) values.push(...body());
      return values;
    },
    tryCatch: (body, handler) => () => {
      try {
        return body();
      } catch (error) {
        return handler(error)();
      }
    },
    tryFinally: (body, cleanUp) => () => {
      try {
        return body();
      } finally {
        cleanUp();
      }
    },
    ...(isLazy && { delay: (body) => () => body()(), run: (context) => context }),
  };
  const logged = ([name, method]) => [name, (...args) => method(...log(name, args))];
  return Object.fromEntries(Object.entries(methods).map(logged));
}

/** Results once more, as a library would define them. Its `catch` sees only what is thrown. */
const DEFINED = contexts.defineModifier({
  applyFrom: (result, rest) => (result.ok ? rest(result.value) : result),
  return: (value) => ({ ok: true, value }),
  tryCatch: contexts.maybeContext.tryCatch,
  tryFinally: contexts.maybeContext.tryFinally,
});

/** With `countsTicks`, each event ends in the number of microtasks that have passed. */
function createWorld(modifierName, countsTicks) {
  const events = [];
  const rounds = new Map();
  let ticks = 0;

  function log(label, value) {
    if (events.length < MAX_EVENTS)
      events.push(`${label}: ${show(value)}${countsTicks ? ` at tick ${ticks}` : ""}`);
    return value;
  }

  const hash = (value) => [...show(value)].reduce((sum, char) => sum + char.charCodeAt(0), 0);
  const boxed = (value, isPattern) => (isPattern ? { valueOf: value } : value);
  const some = (value, isPattern) =>
    [value, hash(value)].slice(0, hash(value) % 3).map((item) => boxed(item, isPattern));
  function* items(value, isPattern) {
    try {
      for (const item of some(value, isPattern)) yield log("item", item);
    } finally {
      log("closed", value);
    }
  }
  function soon(value, isPattern) {
    const promise =
      hash(value) % 7 ? Promise.resolve(boxed(value, isPattern)) : Promise.reject(`no ${show(value)}`);
    promise.catch(() => {});
    return promise;
  }
  const orNull = (value, isPattern) =>
    hash(value) % 8 > 1 ? boxed(value, isPattern) : [null, undefined][hash(value) % 8];
  const orFailure = (value, isPattern) =>
    hash(value) % 8 > 1 ? { ok: true, value: boxed(value, isPattern) } : { ok: false, error: show(value) };
  const promised = (input) => (value, isPattern) => {
    const promise = soon(value).then(() => input(value, isPattern));
    promise.catch(() => {});
    return promise;
  };
  const functionLike = (modifier, input) => ({
    modifier,
    input,
    result: input,
    soon,
    finish: (value) => value,
  });
  const ignore = (promise) => (promise.catch(() => {}), "a block");

  const logging = {
    input: some,
    result: some,
    soon: (value) => value,
    finish: (context) => context().length,
  };
  const { modifier, ...particular } = {
    lazy: { modifier: loggingModifier(log, true), ...logging },
    eager: { modifier: loggingModifier(log, false), ...logging },
    maybe: functionLike(contexts.maybeContext, orNull),
    asyncMaybe: functionLike(contexts.asyncMaybe, promised(orNull)),
    Result: functionLike(contexts.Result, orFailure),
    defined: functionLike(DEFINED, orFailure),
    AsyncResult: functionLike(contexts.AsyncResult, promised(orFailure)),
    Promise: { ...functionLike(contexts.promiseContext, soon), finish: ignore },
    Iterator: { modifier: contexts.iteratorContext, input: items, result: items, finish: ([first]) => first },
    AsyncIterator: {
      modifier: contexts.asyncIteratorContext,
      input: items,
      result: items,
      soon,
      finish: () => "a block",
    },
  }[modifierName];

  const effects = {
    log,
    items,
    async *asyncItems(value) {
      yield* items(value);
    },
    isEven: (value) => hash(value) % 2 === 0,
    goesOn: (id) => log("test", rounds.set(id, (rounds.get(id) ?? 0) + 1).get(id) % 3 > 0),
    slot: () =>
      log(
        "slot",
        Object.defineProperty({}, "value", {
          set(value) {
            log("assigned", value);
          },
        }),
      ),
    ...particular,
  };

  /** Runs `main` to its end, and returns all that happened, in order. */
  async function observe(main) {
    const clock = (async () => {
      for (ticks = 0; ticks < 200; ticks++) await null;
    })();
    try {
      const outcome = main();
      if (modifierName.endsWith("Iterator")) {
        let count = 0;
        for await (const item of outcome) if ((log("yielded", item), ++count === 5)) break;
      } else log("gave", typeof outcome === "function" ? outcome() : await outcome);
    } catch (error) {
      log("threw", error);
    }
    await clock;
    return events;
  }

  return { modifier, effects, observe };
}

module.exports = { createWorld };
