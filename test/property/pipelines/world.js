// What a generated program can do to the outside, and the record of what it did.
const { runModule } = require("../run-module");
const { createInterpreter } = require("./interpret");
const { makeThing, recordThingsIn } = require("./things");

// A rare program doubles its values and its effects at every level, and would use up all memory.
const MOST_ITEMS_SHOWN = 200;
const MOST_EVENTS = 1000;

/** The modules that programs import. Eject may assume that a package replaces a function only during a pause. */
const MODULES = {
  "./live.js": `export let db;
export let handler;
export const state = make("state");
export function fixed(given) { return log("fixed", given); }
onEffect((thing) => (db = handler = thing));`,
  "a-package": `export let tool;
export let config;
onPause((thing) => (tool = thing));
onEffect((thing) => (config = { __proto__: thing }));`,
};

function show(whole) {
  let room = MOST_ITEMS_SHOWN;
  function showPart(value) {
    if (Object(value) !== value) return String(value);
    if (value.label) return value.label;
    if (value instanceof Promise) return "a promise";
    // A message may quote code, which differs from one back end to the next.
    if (value.stack) return value.name;
    const all = Array.isArray(value) ? value : Object.entries(value);
    const items = all.slice(0, room);
    room -= items.length;
    return `[${items.map(showPart)}${items.length < all.length ? "…" : ""}]`;
  }
  return showPart(whole);
}

function createWorld() {
  const events = [];
  const deferred = [];
  const watchers = { effect: [], pause: [] };
  let rounds = 0;
  recordThingsIn({ log, effectCount: () => events.length });

  const latest = () => makeThing(`thing@${events.length}`);
  const watch = (kind) => (watcher) => (watchers[kind].push(watcher), watcher(latest()));
  const announce = (kind) => watchers[kind].forEach((watcher) => watcher(latest()));

  function note(label, value) {
    events.push(`${label}: ${show(value)}`);
    announce("effect");
    return value;
  }

  function log(label, ...values) {
    if (events.length >= MOST_EVENTS) throw "too many events";
    return note(label, values.length > 0 ? values[0] : label);
  }

  function* numbers(id) {
    try {
      yield log("number", id);
      yield log("number", id + 1);
    } finally {
      log("closed", id);
    }
  }

  function drain(items, limit) {
    const values = [];
    for (const item of items ?? []) if (values.push(log("item", item)) === limit) break;
    return values;
  }

  const globals = {
    log,
    numbers,
    drain,
    Base: makeThing("Base"),
    get current() {
      return latest();
    },
    onEffect: watch("effect"),
    onPause: watch("pause"),
    // `new make(1).inner()` calls this with `new`.
    make: function (value) {
      return makeThing(`${new.target ? "new " : ""}made ${show(log("make", value))}`);
    },
    growing(id) {
      const array = [id];
      watchers.effect.push(() => array.length < 3 && array.push(id + array.length));
      return array;
    },
    opaque: (value) => value,
    isEven: (value) => [...show(value)].reduce((sum, char) => sum + char.charCodeAt(0), 0) % 2 === 0,
    size: (value) => show(value).length,
    key: (value) => (log("key", value), "slot"),
    again: (value) => (log("again", value), ++rounds % 3 > 0 && rounds < 9),
    nameOf: (anonymous) => log("name", anonymous?.name),
    caught: (error) => log("caught", show(error)),
    resolved: (value) => Promise.resolve(value),
    soon: (value) => Promise.resolve().then(() => (note("resumed"), announce("pause"), value)),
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
    async *asyncNumbers(id) {
      yield* numbers(id);
    },
    async drainAsync(items, limit) {
      const values = [];
      for await (const item of items) if (values.push(log("item", item)) === limit) break;
      return values;
    },
  };
  globals.$ = createInterpreter(globals);

  async function attempt(label, action) {
    try {
      return note(label, await action());
    } catch (error) {
      note(`${label} threw`, error);
    }
  }

  async function callMain(main, calls) {
    const result = main.call(makeThing("self"), 5);
    if (!result?.throw) return result;
    for (const [index, call] of ["next", ...calls, ...Array(12).fill("next"), "return"].entries()) {
      const state = await attempt(call, async () => {
        const { done, value } = await result[call](index);
        return [done, value];
      });
      if (!state || state[0]) break;
      announce("pause");
    }
  }

  /** Runs a module and its `main`, then whatever they left for later. Gives all that happened, in order. */
  async function observe(code, { calls }) {
    await attempt("end", async () => {
      const { main, ...others } = await runModule(code, globals, MODULES);
      return main ? callMain(main, calls) : others;
    });
    for (const closure of deferred) await attempt("later", () => [closure()]);
    return events;
  }

  return { observe };
}

module.exports = { MODULES, createWorld };
