const { filesIn } = require("../support/docs");
const { ROOT, projectAt } = require("../support/project");
const { TARBALL, installProject } = require("./support/project");

const REGISTER = ["--import", "pipe-adverbs/register"];

describe.each([
  { node: "20", babel: 7 },
  { node: "22", babel: 8 },
  { node: "24", babel: 8 },
])("on Node $node with Babel $babel", ({ node, babel }) => {
  let project;
  beforeAll(() => {
    const babelPackages = ["core", "plugin-transform-exponentiation-operator"].map(
      (name) => `@babel/${name}@${babel}`,
    );
    project = installProject([TARBALL, `node@${node}`, ...babelPackages, "nyc", "c8"]);
  });

  test("a program runs with a Babel config and without one", () => {
    const files = (topic) => ({
      "app.mts": `import { b } from "./b.cts";\nconsole.log(process.version, b as number |@maybe> ${topic} + 1);`,
      "b.cts": `export const b = require("./c.cjs") |@maybe> ${topic} ** 2;`,
      "c.cjs": `module.exports = 3 |> ${topic};`,
    });
    const expected = new RegExp(`^v${node}\\.\\S+ 10\n$`);
    project.write(files("%"));
    expect(project.run("node", [...REGISTER, "app.mts"]).output).toMatch(expected);

    const plugins = [
      ["pipe-adverbs/babel", { topicToken: "^^" }],
      "@babel/transform-exponentiation-operator",
    ];
    project.write({ ...files("^^"), "caret.json": { plugins } });
    const env = { PIPE_ADVERBS_BABEL_CONFIG: "caret.json" };
    expect(project.run("node", [...REGISTER, "app.mts"], env).output).toMatch(expected);
  });

  describe("coverage", () => {
    /** By file, the lines that never ran. */
    function uncovered(tool, ...args) {
      expect(project.run(tool, args)).toMatchObject({ status: 0 });
      const records = project.read("coverage/lcov.info").matchAll(/^SF:(.*)\n([^]*?)^end_of_record/gm);
      const linesIn = (record) => [...record.matchAll(/^DA:(\d+),0$/gm)].map(([, line]) => Number(line));
      return Object.fromEntries([...records].map(([, file, record]) => [file, linesIn(record)]));
    }

    beforeAll(() =>
      project.write({
        "src/lib.js": "exports.f = (a) => a |@maybe> % + 1;\nexports.g = (a) =>\n  a |@maybe> % + 2;\n",
        "src/typed.ts": "export const h = (a: number) => a |@maybe> % + 1;\n",
        "src/unused.ts": "export const i: number = 1 |@maybe> % + 1;\n",
        "test.js": 'require("./src/lib").f(1);\nrequire("./src/typed").h(1);\n',
        "test.mjs": 'import { h } from "./src/typed.ts";\nh(1);\n',
      }),
    );

    test("nyc names the real files", () => {
      const args = ["--include=src", "--reporter=lcov", "node", ...REGISTER, "test.js"];
      expect(uncovered("nyc", ...args)).toEqual({ "src/lib.js": [3], "src/typed.ts": [] });
    });

    test("c8 covers an ES module", () => {
      const args = ["--include=src", "--reporter=lcov", "node", ...REGISTER, "test.mjs"];
      expect(uncovered("c8", ...args)).toEqual({ "src/typed.ts": [] });
    });

    test("the manual's recipe lists a file that nothing loads", () => {
      project.write(filesIn("docs/node.md"));
      expect(uncovered("nyc", "node", "test.js")).toEqual({
        "src/lib.js": [3],
        "src/typed.ts": [],
        "src/unused.ts": [1],
      });
    });
  });

  if (babel === 8) {
    test("the package's own tests pass, with this repository's Babel 7", () => {
      const env = { PIPE_ADVERBS_NODE: project.path("node_modules/.bin/node") };
      expect(projectAt(ROOT).run("jest", ["packages/register"], env)).toMatchObject({ status: 0 });
    });
  }
});
