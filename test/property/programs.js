// Random programs, as plain data. print.js turns one into source, and interpret.js runs it directly.
const fc = require("fast-check");

const node = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields });
const weighted = (weight, arbitrary) => ({ weight, arbitrary });
const id = fc.nat(9);
const name = fc.constantFrom("a", "b", "topic");
const limit = fc.constantFrom(9, 9, 1, 2);

const step = (adverbs, input, body) =>
  node("step", {
    adverb: fc.constantFrom(...adverbs),
    spelling: fc.constantFrom("bare", "bare", "bare", "qualified", "by value"),
    form: fc.constantFrom("topic", "topic", "colon", "name", "name", "pattern"),
    name,
    input,
    body,
  });

const AT_ONCE = ["plain", "plain", "null", "maybe", "maybe"];
const CUSTOM = ["twice", "guard", "retry", "relay", "scaler.shift"];

const expressions = (depthSize) =>
  fc.letrec((tie) => {
    const [value, items, asyncItems] = [tie("value"), tie("items"), tie("asyncItems")];
    const choice = (maxDepth, ...options) =>
      fc.oneof({ maxDepth, depthSize, depthIdentifier: "expression", withCrossShrink: true }, ...options);
    const leaf = fc.oneof(
      weighted(6, node("topic")),
      weighted(4, node("name", { name })),
      weighted(3, node("literal", { value: fc.constantFrom(0, 1, 2, 3, null, undefined) })),
      weighted(2, node("turn")),
      weighted(1, node("promise", { id })),
    );
    const list = node("list", { elements: fc.array(value, { maxLength: 2 }) });
    const loop = (isAsync, items) =>
      node("loop", {
        isAsync: fc.constant(isAsync),
        items,
        name,
        value,
        jump: fc.constantFrom("", "", "break", "break own", "continue", "continue own", "return", "throw"),
      });
    const number = fc.oneof(node("size", { value }), node("size", { value }), value);
    const source = node("source", { id });
    const asyncBody = fc.oneof(
      items,
      asyncItems,
      step(AT_ONCE, value, asyncItems),
      node("soon", { value: items }),
    );
    return {
      value: choice(
        6,
        weighted(2, leaf),
        weighted(8, step([...AT_ONCE, ...CUSTOM], value, value)),
        weighted(4, node("log", { id, value })),
        weighted(2, list),
        weighted(1, node("if", { test: value, yes: value, no: value })),
        weighted(1, node("fail", { value })),
        weighted(3, node("closure", { value })),
        weighted(
          4,
          node("await", { how: fc.constantFrom("soon", "soon", "soon", "as is", "reject"), value }),
        ),
        weighted(4, node("yield", { delegate: fc.boolean(), value })),
        weighted(4, node("drain", { limit, items })),
        weighted(2, node("stash", { items })),
        weighted(2, node("drainAsync", { limit, items: asyncItems })),
        weighted(3, node("spread", { isAlone: fc.boolean(), items })),
        weighted(3, loop(false, items)),
        weighted(2, loop(true, asyncItems)),
        weighted(3, step(["list", "first"], items, items)),
        weighted(2, step(["map"], items, value)),
        weighted(2, step(["sum"], items, fc.oneof(number, step(["sum"], items, number)))),
        weighted(1, node("settle", { step: step(["concurrently"], fc.oneof(items, asyncItems), value) })),
        weighted(1, node("settle", { step: step(["awaiting"], node("soon", { value }), value) })),
      ),
      items: choice(
        7,
        weighted(
          1,
          fc.oneof(source, node("list", { elements: fc.array(leaf, { minLength: 1, maxLength: 2 }) })),
        ),
        weighted(3, list),
        weighted(6, step(["each"], items, items)),
        weighted(2, step(AT_ONCE, value, items)),
        weighted(1, step(["list"], items, items)),
        weighted(1, step(["map"], items, value)),
        weighted(1, node("if", { test: value, yes: items, no: items })),
      ),
      asyncItems: choice(
        7,
        weighted(1, node("asyncSource", { id })),
        weighted(4, step(["asyncEach"], fc.oneof(items, asyncItems), asyncBody)),
        weighted(1, step(["plain"], value, asyncItems)),
      ),
    };
  });

const ZERO = { type: "literal", value: 0 };

/** Replaces what cannot stand where it is, such as an `await` in a plain function. */
function makeValid(tree, scope) {
  const { type } = tree;
  if (type === "topic") return scope.hasTopic ? tree : { type: "turn" };
  if (type === "name") return scope.names.includes(tree.name) ? tree : makeValid({ type: "topic" }, scope);
  if (type === "closure")
    return { type, value: makeValid(tree.value, { ...scope, awaits: false, yields: false }) };
  if (type === "await" && !scope.awaits) return makeValid(tree.value, scope);
  if (type === "yield" && !scope.yields) return makeValid(tree.value, scope);
  if ((type === "drainAsync" || type === "settle") && !scope.awaits) return ZERO;
  if (type === "loop") return tree.isAsync && !scope.awaits ? ZERO : makeValidLoop(tree, scope);
  if (type === "step") return makeValidStep(tree, scope);
  const valid = (field) =>
    Array.isArray(field) ? field.map(valid) : field?.type ? makeValid(field, scope) : field;
  return Object.fromEntries(Object.entries(tree).map(([key, field]) => [key, valid(field)]));
}

/** A loop stands in a function of its own, which awaits only if the loop does. */
function makeValidLoop(tree, scope) {
  const inside = { ...scope, awaits: tree.isAsync, yields: false };
  const others = scope.names.filter((name) => name !== tree.name);
  return {
    ...tree,
    items: makeValid(tree.items, { ...inside, names: others }),
    value: makeValid(tree.value, { ...inside, names: [...others, tree.name] }),
  };
}

function makeValidStep(tree, scope) {
  const form = tree.adverb === "plain" ? "topic" : tree.form;
  const names = form === "name" || form === "pattern" ? [...scope.names, tree.name] : scope.names;
  const yields = scope.yields && tree.adverb !== "concurrently";
  const body = makeValid(tree.body, { ...scope, names, yields, hasTopic: true });
  return {
    ...tree,
    form,
    input: makeValid(tree.input, scope),
    fallback: form === "pattern" ? makeValid({ type: "topic" }, scope) : ZERO,
    body: form === "topic" && !usesTopic(body) ? withTopic(body) : body,
  };
}

function usesTopic(tree) {
  if (tree?.type === "step") return usesTopic(tree.input) || usesTopic(tree.fallback);
  return tree?.type === "topic" || (tree instanceof Object && Object.values(tree).some(usesTopic));
}

function withTopic(tree) {
  if (tree.type === "step") return { ...tree, input: withTopic(tree.input) };
  if (tree.type === "list" && tree.elements.length > 0) {
    return { ...tree, elements: tree.elements.with(0, withTopic(tree.elements[0])) };
  }
  return { type: "after", first: { type: "topic" }, value: tree };
}

/** `expression` runs `turns` times in a function of the kind `host`. `calls` drive a generator. */
const programsOf = ({ value }) =>
  fc
    .record({
      host: fc.constantFrom("function", "async function", "function*", "async function*"),
      turns: fc.constantFrom(1, 2),
      expression: step([...AT_ONCE, ...CUSTOM], value, value),
      calls: fc.array(fc.constantFrom("next", "next", "next", "next", "throw", "return"), { maxLength: 6 }),
    })
    .map((program) => {
      const scope = {
        awaits: program.host.startsWith("async"),
        yields: program.host.endsWith("*"),
        names: [],
      };
      return { ...program, expression: makeValid(program.expression, scope) };
    });

/** They print as about 1,100 and 200 characters. */
const [programs, smallPrograms] = ["large", "xsmall"].map(expressions).map(programsOf);

module.exports = { programs, smallPrograms };
