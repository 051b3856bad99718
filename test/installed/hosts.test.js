const { readFileSync } = require("node:fs");
const { testRecipes } = require("../hosts/recipes");
const { cases } = require("../support/conformance");
const { useNode } = require("./support/node");
const { TARBALL, installProject } = require("./support/project");

const BABEL_PACKAGES = [
  "core",
  "cli",
  "preset-env",
  "preset-typescript",
  "preset-react",
  "plugin-proposal-decorators",
];

describe.each([
  { babel: 7, node: 20 },
  { babel: 8, node: 24 },
])("Babel $babel on Node $node", ({ babel, node }) => {
  let project;
  beforeAll(() => {
    const babelPackages = BABEL_PACKAGES.map((name) => `@babel/${name}@${babel}`);
    project = installProject([
      TARBALL,
      ...babelPackages,
      "webpack@5",
      "babel-loader@10",
      "jest@30",
      "prettier@3",
    ]);
    useNode(project, node);
  });

  test("those are the versions that run", () => {
    const { stdout } = project.run("node", [
      "--print",
      `process.version + " " + require("@babel/core").version`,
    ]);
    expect(stdout).toMatch(new RegExp(`^v${node}\\.\\S+ ${babel}\\.`));
  });

  test.each([{}, { optimize: false }, { es5: true }])("every conformance case passes with %j", (mode) => {
    const selected = cases.filter(({ native }) => !(native && mode.es5));
    const runner = readFileSync(require.resolve("./support/run-conformance.mjs"));
    project.write({ "cases.json": selected, "run.mjs": runner });
    expect(project.run("node", ["run.mjs", JSON.stringify(mode)]).output).toBe(`${selected.length} passed\n`);
  });

  testRecipes(() => project);
});
