// For a long run, set PROPERTY_RUNS, and PROPERTY_SEED for other programs.
const fc = require("fast-check");
const { compile, execute } = require("../support/compile");
const { interpret } = require("./interpret");
const { print } = require("./print");
const { programs } = require("./programs");
const { createWorld } = require("./world");

const RUNS = Number(process.env.PROPERTY_RUNS ?? 300);
const seed = Number(process.env.PROPERTY_SEED ?? 1);
jest.setTimeout(120_000 + RUNS * 200);

/** `build` takes source to runnable code. */
function matchesInterpreter(build) {
  return fc.asyncProperty(programs, async (program) => {
    const source = print(program);
    const [reference, compiled] = [createWorld(), createWorld()];
    const expected = await reference.observe(interpret(program, reference.effects), program);
    const main = await execute(`${build(source)}\nreturn main;`, { globals: compiled.effects });
    expect([source, await compiled.observe(main, program)]).toEqual([source, expected]);
  });
}

test.each([
  ["with optimize", {}, RUNS],
  ["without optimize", { options: { optimize: false } }, RUNS],
  ["down to ES5", { es5: true }, Math.ceil(RUNS / 10)],
])("compiled pipelines do what the interpreter does, %s", async (_, config, numRuns) => {
  const property = matchesInterpreter((source) => compile(source, config));
  await fc.assert(property, { seed, numRuns, includeErrorInReport: true });
});

test.each([
  [
    "evaluations share a topic",
    (code) => code.replace(/\btopic2 => /g, "(own, _ = (topic2 = own)) => ") + "var topic2;",
  ],
  ["yield* does not delegate", (code) => code.replace('pause("yield*"', 'pause("yield"')],
  ["a derived form is missing", (code) => code.replaceAll("withPausable(", "opaque(")],
])("the test catches a planted fault: %s", async (_, plant) => {
  const property = matchesInterpreter((source) => plant(compile(source)));
  const { errorInstance } = await fc.check(property, { seed: 1, numRuns: 300, endOnFailure: true });
  expect(errorInstance?.message).toContain("toEqual");
});
