// What loops do is in the conformance cases and the property test. These are the things that neither sees.
const { MAX_DEPTH } = require("../../parser/dist/depth");
const { compile } = require("../../../test/support/compile");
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
