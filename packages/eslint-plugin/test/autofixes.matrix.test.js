const { builtinRules } = require("eslint/use-at-your-own-risk");
const { compile, execute, run } = require("../../../test/support/compile");
const { validCases } = require("../../../test/support/conformance");
const { fixed, turnOn } = require("./support");

const FIXABLE = [...builtinRules].filter(([, { meta }]) => meta.fixable).map(([name]) => name);

// Rules about layout would crowd out the others, since ESLint drops fixes that overlap.
const [LAYOUT, OTHERS] = [true, false].map((isLayout) =>
  FIXABLE.filter((name) => (builtinRules.get(name).meta.type === "layout") === isLayout),
);

const OPPOSITE_STYLE = {
  "arrow-body-style": ["error", "always"],
  "arrow-parens": ["error", "as-needed"],
  "brace-style": ["error", "allman"],
  curly: ["error", "multi"],
  "one-var": ["error", "never"],
  "operator-linebreak": ["error", "before"],
  semi: ["error", "never"],
};

describe.each([
  ["layout rules", turnOn(...LAYOUT)],
  ["the other fixable rules", turnOn(...OTHERS)],
  ["rules set to the opposite style", { rules: OPPOSITE_STYLE }],
])("after the fixes of %s", (_, config) => {
  const outputs = new Map(
    validCases.map(({ name, source, filename }) => [name, fixed(source, config, filename)]),
  );

  test("many cases have changed", () => {
    const changed = validCases.filter(({ name, source }) => outputs.get(name) !== source);
    expect(changed.length).toBeGreaterThan(validCases.length / 4);
  });

  test.each(validCases)("$name", ({ name, ts, jsx, decorators }) =>
    execute(compile(outputs.get(name), { ts, jsx, decorators })),
  );
});

describe.each(["case.js", "case.ts"])("no-var, in %s", (filename) => {
  const loop = (pipeline) => `const all = [];
    for (var i = 0; i < 2; i++) all.push(${pipeline});`;

  test.each([
    "[0] |@each> [% + i]",
    "[0] |@each:> [i]",
    "[0] |@each: n> [n + i]",
    "[0] |@asyncEach> [await % + i]",
    "0 |> [%] |@each> % |> [% + i]",
    "later(0) |@awaiting> [% + i]",
  ])("keeps the result of %s", async (pipeline) => {
    const source = fixed(loop(pipeline), turnOn("no-var"), filename);
    const collected = "return Promise.all(all.map(async (values) => collect(await values)));";
    expect(await run(source + collected)).toEqual([[2], [2]]);
  });

  test.each(["[i] |@each> [%]", "0 |> % + i"])("still fixes a loop around %s", (pipeline) => {
    expect(fixed(loop(pipeline), turnOn("no-var"), filename)).toContain("let i");
  });
});

test("semi keeps the semicolon before a line that starts with the topic", () => {
  const source = "x |> (() => {\n  f();\n  %[0].g();\n});";
  expect(fixed(source, { rules: { semi: ["error", "never"] } })).toBe(
    "x |> (() => {\n  f();\n  %[0].g()\n})",
  );
});
