// What a generated program can do to the outside, and the record of what it did.

// A rare program doubles its values and its effects at every level, and would use up all memory.
const MOST_ITEMS_SHOWN = 200;
const MOST_EVENTS = 5000;

function show(whole) {
  let room = MOST_ITEMS_SHOWN;
  function showPart(value) {
    if (value instanceof Promise) return "a promise";
    if (value instanceof Error) return value.name;
    if (!Array.isArray(value)) return String(value);
    const items = value.slice(0, room);
    room -= items.length;
    return `[${items.map(showPart)}${items.length < value.length ? "…" : ""}]`;
  }
  return showPart(whole);
}

function createWorld() {
  const events = [];
  const deferred = [];

  function log(label, value) {
    if (events.length >= MOST_EVENTS) throw "too many events";
    return note(label, value);
  }

  function note(label, value) {
    events.push(`${label}: ${show(value)}`);
    return value;
  }

  function* source(id) {
    try {
      yield log("source", id);
      yield log("source", id + 1);
    } finally {
      log("closed", id);
    }
  }

  function drain(items, limit) {
    const values = [];
    for (const item of items ?? []) if (values.push(log("item", item)) === limit) break;
    return values;
  }

  const effects = {
    log,
    source,
    drain,
    opaque: (value) => value,
    isEven: (value) => show(value).length % 2 === 0,
    size: (value) => show(value).length,
    soon: (value) => Promise.resolve().then(() => value),
    reject: (value) => Promise.reject(`rejected ${show(value)}`),
    fail(value) {
      throw `thrown ${show(value)}`;
    },
    keep: (closure) => deferred.push(closure),
    stash: (items) => deferred.push(() => drain(items, 9)),
    *echo(value) {
      try {
        return [yield value];
      } finally {
        log("echo ended");
      }
    },
    async *asyncSource(id) {
      yield* source(id);
    },
    async drainAsync(items, limit) {
      const values = [];
      for await (const item of items) if (values.push(log("item", item)) === limit) break;
      return values;
    },
  };

  async function attempt(label, action) {
    try {
      return note(label, await action());
    } catch (error) {
      note(`${label} threw`, error);
    }
  }

  /** Runs `main` to its end, then whatever it left for later. Returns all that happened, in order. */
  async function observe(main, { host, calls }) {
    if (host.endsWith("*")) {
      const generator = main();
      const script = ["next", ...calls, ...Array(12).fill("next"), "return"];
      for (const [index, call] of script.entries()) {
        await attempt(call, async () =>
          Object.values(await generator[call](index))
            .map(show)
            .sort(),
        );
      }
    } else {
      await attempt("main", main);
    }
    for (const closure of deferred) await attempt("later", () => [closure()]);
    deferred.length = 0;
    return events.splice(0);
  }

  return { effects, observe };
}

module.exports = { createWorld };
