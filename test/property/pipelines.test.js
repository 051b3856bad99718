// For a long run, see long-run.js.
const fc = require("fast-check");
const { compile } = require("../support/compile");
const { compare } = require("./compare");
const { programs } = require("./programs");

const RUNS = Number(process.env.PROPERTY_RUNS ?? 300);
const seed = Number(process.env.PROPERTY_SEED ?? 1);
jest.setTimeout(120_000 + RUNS * 200);

const matchesInterpreter = (build) => fc.asyncProperty(programs, (program) => compare([program], build));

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
  ["a loop leaves its sources open", (code) => code.replaceAll("of startLoop()", "of [startLoop()]")],
  ["a literal's second item is lost", (code) => code.replace(/first(\d*) = second\d*;/g, "")],
  ["a derived form is missing", (code) => code.replaceAll("withPausable(", "opaque(")],
])("the test catches a planted fault: %s", async (_, plant) => {
  const property = matchesInterpreter((source) => plant(compile(source)));
  const { errorInstance } = await fc.check(property, { seed: 1, numRuns: 2000, endOnFailure: true });
  expect(errorInstance?.message).toContain("The effects differ");
});
