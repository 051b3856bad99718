// Generated context blocks, as cases for compare.js.
const fc = require("fast-check");
const { LAYOUTS, layOut } = require("../layout");
const { runModule } = require("../run-module");
const { FUNCTION_LIKE, asGenerator, driverFor } = require("./functions");
const { interpret } = require("./interpret");
const { asBlock, print } = require("./print");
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

const programsOf = (modifier, operations, meaning) =>
  fc.record({
    modifier: fc.constant(modifier),
    meaning: fc.constant(meaning),
    draft: drafts(operations, meaning),
    isTyped: fc.boolean(),
    layout: fc.constantFrom(...LAYOUTS),
  });

// A function-like modifier is tried both where the compiler sees it, and as a value that is passed around.
const programs = fc.oneof(
  ...Object.entries(OPERATIONS).map(([modifier, operations]) => programsOf(modifier, operations, "calls")),
  ...Object.entries(FUNCTION_LIKE).flatMap(([modifier, { isAsync }]) => {
    const operations = isAsync ? ["await", "return"] : ["return"];
    const seen = { arbitrary: programsOf(modifier, operations, "function"), weight: 2 };
    return modifier === "defined" ? [] : [seen, programsOf(modifier, operations, "both")];
  }),
  { arbitrary: programsOf("defined", ["return"], "both"), weight: 2 },
);

const IMPORTED = ["Result", "AsyncResult", "asyncMaybe"];

function sourceOf(block, { modifier, meaning }) {
  if (meaning === "both") return print(block, asBlock("passed"));
  const head = IMPORTED.includes(modifier) ? `import { ${modifier} } from "pipe-adverbs/contexts";\n` : "";
  return head + print(block, asBlock(modifier));
}

/** Each tree that has one statement less, at any depth, or a statement's branch in its place. */
function* smaller(tree) {
  if (Object(tree) !== tree) return;
  const isList = Array.isArray(tree);
  for (const [key, child] of Object.entries(tree)) {
    if (isList && child.kind) {
      const branches = [child.consequent, child.alternate, child.body, child.handler, child.finalizer].filter(
        Boolean,
      );
      for (const branch of [[], ...branches]) yield tree.toSpliced(key, 1, ...[branch].flat());
    }
    if (key === "value" && child.kind !== "number") yield { ...tree, value: { kind: "number", number: 1 } };
    for (const part of smaller(child)) yield isList ? tree.with(key, part) : { ...tree, [key]: part };
  }
}

function caseOf(program) {
  const { modifier, meaning, draft, isTyped, layout } = program;
  const block = resolve(draft);
  async function observe(code) {
    const world = createWorld(modifier, meaning === "calls");
    const modifiers = { lazy: world.modifier, eager: world.modifier, passed: world.modifier };
    const { main } = await runModule(code, { ...world.effects, ...modifiers, drive: driverFor(modifier) });
    return world.observe(main);
  }

  return {
    source: layOut(sourceOf(block, program), layout),
    isTyped,
    modifier,
    observe,
    expected() {
      if (meaning !== "calls") return observe(print(block, asGenerator(modifier)));
      const world = createWorld(modifier, true);
      return world.observe(interpret(block, world.modifier, world.effects));
    },
    smaller: () => [...smaller(draft)].map((draft) => caseOf({ ...program, draft })),
  };
}

const blockCases = (numRuns, seed) => fc.sample(programs, { numRuns, seed, unbiased: true }).map(caseOf);

module.exports = { blockCases };
