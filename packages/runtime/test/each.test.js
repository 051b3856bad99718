const { inspect } = require("node:util");
const fc = require("fast-check");
const { each } = require("@pipe-adverbs/runtime");

function* specified(input, body) {
  for (const topic of input) for (const item of body(topic) ?? []) yield item;
}

const FAULTS = [
  "open throws",
  "next throws",
  "next gives 1",
  "value throws",
  "return throws",
  "return gives 1",
];
const KINDS = [
  "array",
  "array",
  "proxy",
  "bad element",
  "iterator",
  "iterator",
  "no return",
  "number",
  ...FAULTS,
];
const shape = (kinds) => fc.record({ kind: fc.constantFrom(...kinds), length: fc.nat(2) });

/** An iterable that logs all that is done to it. */
function build({ kind, length }, name, log) {
  const fail = () => {
    throw `${name}: ${kind}`;
  };
  const values = Array.from({ length }, (_, index) => index);
  if (kind === "array") return values;
  if (kind === "number") return 1;
  if (kind === "bad element") return Object.defineProperty(values, length, { get: fail });
  if (kind === "proxy") return new Proxy(values, { get: (_, key) => (log(name, String(key)), values[key]) });
  const act = (action, result) => {
    log(name, action);
    if (kind === `${action} throws`) fail();
    return kind === `${action} gives 1` ? 1 : result;
  };
  const iterator = {
    next() {
      const [done, value] = [values.length === 0, values.shift()];
      return act("next", Object.defineProperty({ done }, "value", { get: () => act("value", value) }));
    },
    return: kind === "no return" ? null : () => act("return", {}),
  };
  return { [Symbol.iterator]: () => act("open", iterator) };
}

function observe(implementation, { input, bodies, calls }) {
  const events = [];
  const log = (...event) => events.push(event);
  const iterator = implementation(build(input, "input", log), function (topic) {
    log("body", topic, this, arguments.length);
    const result = bodies[topic];
    if (result.kind === "throws") throw "from the body";
    if (result.kind === "re-enters") iterator.next();
    return result.kind === "nullish" ? null : build(result, `items ${topic}`, log);
  });
  for (const call of calls) {
    try {
      log(call, iterator[call]("sent"));
    } catch (error) {
      log(call, "threw", error.name ?? error);
    }
  }
  return events;
}

test("each does what a generator would, whatever the iterables do", () => {
  const scenario = fc.record({
    input: shape(KINDS),
    bodies: fc.array(shape([...KINDS, "throws", "re-enters", "nullish"]), { minLength: 2, maxLength: 2 }),
    calls: fc.array(fc.constantFrom("next", "next", "next", "next", "return", "throw"), { minLength: 5 }),
  });
  const property = fc.property(scenario, (given) => {
    expect(observe(each, given)).toEqual(observe(specified, given));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("logged, it says that it is lazy, and stays unread", () => {
  const items = each([1], (value) => [value]);
  expect([inspect({ items }), ...items]).toEqual([expect.stringContaining("lazy iterator"), 1]);
});

test("its state is hidden, and it has the engine's iterator prototype", () => {
  const items = each([], () => []);
  expect(Reflect.ownKeys(items)).toEqual([]);
  expect(items[Symbol.iterator]).toBe([].values()[Symbol.iterator]);
});
