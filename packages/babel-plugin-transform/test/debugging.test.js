// Each `// stops:` comment in the program lists the topics that a breakpoint on its line must show, in order.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { compile } = require("../../../test/support/compile");
const { linkedProject } = require("../../../test/support/project");

const SOURCE = readFileSync(join(__dirname, "debugging/program.txt"), "utf8");
const STEPS = SOURCE.split("\n").flatMap((text, index) => {
  const topics = /\/\/ stops: (.*)/.exec(text)?.[1].split(" ");
  return topics ? [{ line: index + 1, text: text.trim(), topics }] : [];
});

const REGISTER = ["--import", "pipe-adverbs/register"];
const byBabel = () => {
  const options = { runtimeModule: "pipe-adverbs/runtime" };
  return compile(SOURCE, { options, sourceMaps: "inline" });
};

describe.each([
  ["register", "program.mjs", () => SOURCE, REGISTER],
  ["register with TypeScript", "program.mts", () => SOURCE, REGISTER],
  ["the Babel plugin", "program.mjs", byBabel, []],
])("a breakpoint under %s", (_, file, textOf, flags) => {
  let stops;
  beforeAll(() => {
    const project = linkedProject({ [file]: textOf() });
    const preload = ["--import", join(__dirname, "debugging/debugger.cjs")];
    const { stdout, stderr } = project.run("node", [...flags, ...preload, file]);
    project.remove();
    expect(stderr).toBe("");
    stops = JSON.parse(stdout);
  });

  const topicsAt = ({ locals }) =>
    locals.filter(([name]) => name.startsWith("topic")).map(([, value]) => String(value));

  test.each(STEPS)("line $line: $text", ({ line, topics }) => {
    const shown = stops.filter((stop) => stop.line === line).map(topicsAt);
    expect(shown).toEqual(topics.map((topic) => expect.arrayContaining([topic])));
  });

  test("stops nowhere else", () => {
    expect(stops).toHaveLength(STEPS.flatMap(({ topics }) => topics).length);
  });

  test("shows few locals in the last of three steps", () => {
    expect(stops.find(({ line }) => line === STEPS[2].line).locals.length).toBeLessThanOrEqual(16);
  });
});
