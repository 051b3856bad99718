// For a long run, set PROPERTY_RUNS, and PROPERTY_SEED for other programs.
const fc = require("fast-check");
const { OPERATIONS, matchesInterpreter } = require("../../../test/property/blocks/compare");
const { compare } = require("../../../test/property/compare");
const { programs } = require("../../../test/property/programs");
const { eject } = require("./support");

const RUNS = Number(process.env.PROPERTY_RUNS ?? 100);
const settings = { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: RUNS, includeErrorInReport: true };
jest.setTimeout(120_000 + RUNS * 400);

describe.each(["a.mjs", "a.mts"])("ejected as %s,", (filename) => {
  const build = (source) => eject(source, filename);

  test("pipelines do what the interpreter does", () =>
    fc.assert(
      fc.asyncProperty(programs, (program) => compare([program], build)),
      settings,
    ));

  // One generator takes fewer microtasks than the modifier's many.
  test.each(Object.keys(OPERATIONS))("blocks under %s do what the interpreter does", (name) =>
    fc.assert(matchesInterpreter(name, build, name !== "AsyncIterator"), { ...settings, numRuns: RUNS / 4 }),
  );
});
