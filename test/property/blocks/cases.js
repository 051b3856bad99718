// Generated context blocks, as cases for compare.js.
const fc = require("fast-check");
const { LAYOUTS, layOut } = require("../layout");
const { runModule } = require("../run-module");
const { interpret } = require("./interpret");
const { print } = require("./print");
const { drafts, resolve } = require("./programs");
const { createWorld } = require("./worlds");

/** `lazy` and `eager` log their calls. Only the first has `delay` and `run`. */
const OPERATIONS = {
  lazy: ["await", "return", "yield"],
  eager: ["await", "return", "yield"],
  maybe: ["return"],
  Promise: ["await", "return"],
  Iterator: ["yield"],
  AsyncIterator: ["await", "yield"],
};

const programs = fc.oneof(
  ...Object.entries(OPERATIONS).map(([modifier, operations]) =>
    fc.record({
      modifier: fc.constant(modifier),
      draft: drafts(operations),
      isTyped: fc.boolean(),
      layout: fc.constantFrom(...LAYOUTS),
    }),
  ),
);

/** Each tree that has one statement less, at any depth, or a statement's branch in its place. */
function* smaller(tree) {
  if (Object(tree) !== tree) return;
  const isList = Array.isArray(tree);
  for (const [key, child] of Object.entries(tree)) {
    if (isList && child.kind) {
      const branches = [child.consequent, child.alternate, child.body, child.handler].filter(Boolean);
      for (const branch of [[], ...branches]) yield tree.toSpliced(key, 1, ...[branch].flat());
    }
    if (key === "value" && child.kind !== "number") yield { ...tree, value: { kind: "number", number: 1 } };
    for (const part of smaller(child)) yield isList ? tree.with(key, part) : { ...tree, [key]: part };
  }
}

function caseOf(program) {
  const { modifier, draft, isTyped, layout } = program;
  const block = resolve(draft);
  return {
    source: layOut(print(block, modifier), layout),
    isTyped,
    modifier,
    async observe(code) {
      const world = createWorld(modifier);
      const { main } = await runModule(code, {
        ...world.effects,
        lazy: world.modifier,
        eager: world.modifier,
      });
      return world.observe(main);
    },
    expected() {
      const world = createWorld(modifier);
      return world.observe(interpret(block, world.modifier, world.effects));
    },
    smaller: () => [...smaller(draft)].map((draft) => caseOf({ ...program, draft })),
  };
}

const blockCases = (numRuns, seed) => fc.sample(programs, { numRuns, seed, unbiased: true }).map(caseOf);

module.exports = { blockCases };
