const { ROOT, projectAt } = require("../support/project");
const { nodeBinary } = require("./support/node");
const { TARBALL, installProject } = require("./support/project");

const REGISTER = ["--import", "pipe-adverbs/register"];

/** By major version of Babel. */
const projects = {};

beforeAll(() => {
  for (const babel of [7, 8]) {
    const packages = ["core", "plugin-transform-exponentiation-operator"].map(
      (name) => `@babel/${name}@${babel}`,
    );
    projects[babel] = installProject([TARBALL, ...packages]);
  }
});

test.each([
  [20, 7],
  [22, 7],
  [22, 8],
  [24, 7],
  [24, 8],
  [26, 7],
  [26, 8],
])("on Node %i with Babel %i, a program runs with a Babel config and without one", (node, babel) => {
  const project = projects[babel];
  const run = (env) => project.run(nodeBinary(node), [...REGISTER, "app.mts"], env).output;
  const files = (topic) => ({
    "app.mts": `import { b } from "./b.cts";\nconsole.log(process.version, b as number |@maybe> ${topic} + 1);`,
    "b.cts": `export const b = require("./c.cjs") |@maybe> ${topic} ** 2;`,
    "c.cjs": `module.exports = 3 |> ${topic};`,
  });
  const expected = new RegExp(`^v${node}\\.\\S+ 10\n$`);
  project.write(files("%"));
  expect(run()).toMatch(expected);

  const plugins = [["pipe-adverbs/babel", { topicToken: "^^" }], "@babel/transform-exponentiation-operator"];
  project.write({ ...files("^^"), "caret.json": { plugins } });
  expect(run({ PIPE_ADVERBS_BABEL_CONFIG: "caret.json" })).toMatch(expected);
});

// `npm test` and `npm run test:matrix` run them on the Node of this process. Node 26 has other hooks than those before it.
test.each([22, 24, 26])("on Node %i, the package's own tests pass from the tarball", (node) => {
  const env = { PIPE_ADVERBS_NODE: nodeBinary(node), PIPE_ADVERBS_INSTALLED: projects[8].path() };
  const { status, output } = projectAt(ROOT).run(
    "jest",
    ["--testMatch=**/packages/register/test/*.test.js"],
    env,
  );
  expect(status === 0 ? "" : output).toBe("");
});
