// What loops do is in the conformance cases and the property test. These are the things that neither sees.
const { MAX_DEPTH } = require("../../parser/dist/depth");
const { compile, run } = require("../../../test/support/compile");
const { linkedProject } = require("../../../test/support/project");

const IMPORTS = 'import { first, list, map, sum } from "@pipe-adverbs/runtime";\n';
const nested = (count, open, close) => `${open.repeat(count)}0${close.repeat(count)}`;

test.each([
  ["steps under for…of", (count) => `for (const x of xs${" |@each> [%, 1]".repeat(count)}) use(x);`],
  [
    "steps under for await",
    (count) => `for await (const x of xs${" |@asyncEach> [%, 1]".repeat(count)}) use(x);`,
  ],
  ["steps under a spread", (count) => `[...(xs${" |@each> % ? [%] : f(%)".repeat(count)})];`],
  ["maybe and sum in turn", (count) => `xs${" |@maybe> %.a |@sum> %.b".repeat(count / 2)};`],
  ["nested spreads", (count) => nested(count, "[...xs |@each:> ", "]")],
  ["nested collectors", (count) => nested(count, "f(xs |@list> [%, ", "])")],
  ["nested loops", (count) => nested(count, "for (const x of xs |@each> [%, 1]) {", "}")],
])("output grows linearly with %s", (_, sourceOf) => {
  const [half, whole] = [MAX_DEPTH / 2, MAX_DEPTH].map(
    (count) => compile(IMPORTS + sourceOf(count), { compact: true }).length,
  );
  expect(whole / half).toBeLessThan(2.2);
});

describe("a loop that awaits", () => {
  /** How many microtasks pass while the statement runs. */
  const ticksOf = (statement, optimize = true) =>
    run(
      `${IMPORTS} const f = (value) => value, xs = [1, 2, 3];
      let ticks = 0, isOver = false, a = {};
      (async () => { while (!isOver) await ticks++; })();
      try { ${statement} } finally { isOver = true; }
      return ticks - 1;`,
      { options: { optimize } },
    );

  test.each([
    "const b = xs |@map> await %;",
    "a.b = xs |@first> await % > 2 ? [%] : [];",
    "f(f(1), xs |@sum> await %);",
    "a = f(1) + (xs |@sum> await %);",
    "if (a) a = { b: f(1), c: xs |@list> [%] |@each> [await %] };",
    "a = (xs |@map> await %) |@sum> %;",
    "a = xs |@maybe> f(%) |@map> await %;",
    "a = [xs] |@map> ({ b: f(%), c: % |@map> await % });",
  ])("takes only its own microtasks in %s", async (statement) => {
    expect(await ticksOf(statement)).toBe(3);
  });

  test.each([
    "a && (xs |@map> await %);",
    "a && ([] |> await % |@map> await %);",
    "xs |@map> % && (xs |@map> await %);",
    "xs |@map> % |@opaque(null)> await %;",
    "xs |@map> f(% |@maybe: { b }> await b);",
  ])("takes no more microtasks than without optimize in %s", async (statement) => {
    expect(await ticksOf(statement)).toBeLessThanOrEqual(await ticksOf(statement, false));
  });
});

describe("a stack trace names the body's own line", () => {
  const project = linkedProject({});
  afterAll(project.remove);

  test.each([
    ["for (const x of [1]\n|@each> [%]\n|@each> [fail(%)]\n|@each> [%]);", "Error: failed"],
    [
      "for await (const x of [1]\n|@asyncEach> [%]\n|@asyncEach> [fail(%)]\n|@asyncEach> [%]);",
      "Error: failed",
    ],
    ["[...([1]\n|@each> [%]\n|@each> % + 1\n|@each> [%])];", "TypeError"],
    ["[[1]]\n|@sum> %\n|@sum> String(%)\n;", "TypeError"],
    ["[1]\n|@map> %\n|> fail(%)\n|> [%];", "Error: failed"],
  ])("%j", (pipeline, error) => {
    project.write({
      "main.mjs": `import { map, sum } from "pipe-adverbs/runtime"; import { fail } from "./fail.mjs";\n${pipeline}`,
      "fail.mjs": 'export function fail() { throw new Error("failed"); }',
    });
    const { output } = project.run("node", ["--import", "pipe-adverbs/register", "main.mjs"]);
    expect(output).toContain(error);
    expect(output.match(/ at .*main\.mjs:(\d+)/)[1]).toBe("4");
  });
});
