// For a long run, set PROPERTY_RUNS, and PROPERTY_SEED for other programs.
const fc = require("fast-check");
const { compile } = require("../../support/compile");
const { OPERATIONS, matchesInterpreter } = require("./compare");

const RUNS = Number(process.env.PROPERTY_RUNS ?? 100);
const seed = Number(process.env.PROPERTY_SEED ?? 1);
jest.setTimeout(120_000 + RUNS * 200);

test.each(Object.keys(OPERATIONS))("compiled blocks do what the interpreter does, under %s", async (name) => {
  await fc.assert(
    matchesInterpreter(name, (source) => compile(source)),
    { seed, numRuns: RUNS, includeErrorInReport: true },
  );
});

test.each(["lazy", "maybe"])("and down to ES5, under %s", async (name) => {
  const property = matchesInterpreter(name, (source) => compile(source, { es5: true }), false);
  await fc.assert(property, { seed, numRuns: Math.ceil(RUNS / 10), includeErrorInReport: true });
});

test.each([
  ["the end of a list is not zero", "lazy", (code) => code.replaceAll(".zero()", ".returnFrom([])")],
  ["undefined is not nullish", "maybe", (code) => code.replaceAll("=== void 0", "=== null")],
  ["return* does not await", "Promise", (code) => code.replaceAll("return await result", "return result")],
])("the test catches a planted fault: %s", async (_, name, plant) => {
  const property = matchesInterpreter(name, (source) => plant(compile(source)));
  const { errorInstance } = await fc.check(property, { seed: 1, numRuns: 300, endOnFailure: true });
  expect(errorInstance?.message).toContain("toEqual");
});
