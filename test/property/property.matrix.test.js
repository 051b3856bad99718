const { compile } = require("../support/compile");
const { ROOT, projectAt } = require("../support/project");
const { blockCases } = require("./blocks/cases");
const { compare, generateCases } = require("./compare");

const longRun = (...args) =>
  projectAt(ROOT).run(process.execPath, ["test/property/long-run.js", ...args]).output;

test("generated programs do what the reference does, in the six usual ways", () => {
  expect(longRun("1000", "2")).toMatch(
    /^1000 programs .* Failures: optimized 0, unoptimized 0, compile 0, eject 0, mirror 0, pipe-tsc 0\.\n$/,
  );
}, 600_000);

test("and through TypeScript 7", () => {
  expect(longRun("500", "4", "pipe-tsc-7")).toMatch(/^500 programs .* Failures: pipe-tsc-7 0\.\n$/);
});

test("and down to ES5", () => {
  expect(longRun("200", "3", "es5")).toMatch(/^200 programs .* Failures: es5 0\.\n$/);
});

describe("the comparison catches a planted fault:", () => {
  const cases = [
    ...generateCases(600, 1),
    ...blockCases(400, 2).filter(({ modifier }) => modifier === "maybe"),
  ];
  let outputs;
  beforeAll(() => {
    outputs = cases.map(({ source, isTyped }) => compile(source, { ts: isTyped }));
  });

  test.each([
    [
      "evaluations share a topic",
      (code) => code.replaceAll(/\btopic2 => /g, "(own, _ = (globalThis.topic2 = own)) => "),
    ],
    ["yield* does not delegate", (code) => code.replace('pause("yield*"', 'pause("yield"')],
    ["a loop leaves its sources open", (code) => code.replaceAll("of startLoop()", "of [startLoop()]")],
    ["a literal's second item is lost", (code) => code.replace(/first(\d*) = second\d*;/g, "")],
    ["a derived form is missing", (code) => code.replaceAll("withPausable(", "opaque(")],
    ["the end of a list is not zero", (code) => code.replaceAll(".zero()", ".returnFrom([])")],
    ["undefined is not nullish", (code) => code.replace(/(=== null \|\| \w+) === void 0/g, "$1 === null")],
    ["return* does not await", (code) => code.replaceAll("return await result", "return result")],
  ])("%s", async (_, plant) => {
    const changed = [...cases.keys()].filter((index) => plant(outputs[index]) !== outputs[index]);
    const build = () => changed.map((index) => plant(outputs[index]));
    const failures = await compare(
      changed.map((index) => cases[index]),
      { build },
    );
    expect(failures[0]?.fault).toContain("The effects differ");
  });
});
