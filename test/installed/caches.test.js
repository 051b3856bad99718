// After an upgrade, no tool may reuse what the older release compiled.
const { cpSync, readdirSync } = require("node:fs");
const { projectAt } = require("../support/project");
const { useNode } = require("./support/node");
const { TARBALL, appIn, installProject, mustRun } = require("./support/project");

/** Prints the compiled body, and so the name that the compiler gives the topic. */
const PROGRAM = `const show = (input, body) => console.log("compiled to", String(body));
  1 |@show> %;`;

const bundler = (tool, ...settings) => ({
  commands: [tool, "node dist/main.js"],
  files: { [`${tool}.config.js`]: `module.exports = { mode: "none", ${settings} };` },
});

const babelLoader = (options) =>
  `module: { rules: [{ exclude: /node_modules/, loader: "babel-loader", options: ${options} }] }`;
const plugin = (tool) => `plugins: [require("pipe-adverbs/${tool}")()]`;
const cache = (type) => `cache: { type: "${type}" }`;

const TOOLS = {
  Jest: {
    commands: ["jest --cacheDirectory=.cache"],
    files: { "index.test.js": `test("runs", () => void require("./src"));` },
  },
  "@babel/register": { commands: ["node --require @babel/register src/index.js"] },
  "babel-loader": bundler("webpack", babelLoader(`{ cacheDirectory: ".cache" }`)),
  "webpack with babel-loader": bundler("webpack", babelLoader("{}"), cache("filesystem")),
  "webpack with the plugin": bundler("webpack", plugin("webpack"), cache("filesystem")),
  "Rspack with the plugin": bundler("rspack", plugin("rspack"), cache("persistent")),
};

const BUNDLERS = ["webpack@5", "webpack-cli@7", "babel-loader@10", "@rspack/core@2", "@rspack/cli@2"];

/** Installs a later release, whose topic has another name. */
function upgrade(project) {
  const release = projectAt(project.path("release"));
  cpSync(project.path("node_modules/pipe-adverbs"), release.path(), { recursive: true });
  const folder = "dist/packages/babel-plugin-transform/dist/lowering";
  for (const file of readdirSync(release.path(folder)).map((name) => `${folder}/${name}`)) {
    release.write({ [file]: release.read(file).replaceAll('"topic"', '"upgraded"') });
  }
  release.write({
    "package.json": { ...JSON.parse(release.read("package.json")), version: "99.0.0", scripts: {} },
  });
  mustRun(project, "npm pack ./release");
  mustRun(project, "npm install --prefer-offline --no-audit ./pipe-adverbs-99.0.0.tgz");
}

function topicIn(app, commands) {
  const output = commands.map((command) => mustRun(app, command)).at(-1);
  return /compiled to \(?(\w+)/.exec(output)[1];
}

describe.each([
  { babel: 7, node: 20, tools: Object.keys(TOOLS), bundlers: BUNDLERS },
  { babel: 8, node: 24, tools: ["Jest", "@babel/register"] },
])("with Babel $babel", ({ babel, node, tools, bundlers = [] }) => {
  const apps = {};
  beforeAll(() => {
    const babelPackages = [`@babel/core@${babel}`, `@babel/register@${babel}`];
    const project = installProject([TARBALL, ...babelPackages, "jest@30", ...bundlers]);
    useNode(project, node);
    for (const [index, tool] of tools.entries()) {
      apps[tool] = appIn(project, `app-${index}`, {
        "package.json": {},
        "babel.config.json": { plugins: ["pipe-adverbs/babel"] },
        "src/index.js": PROGRAM,
        ...TOOLS[tool].files,
      });
      expect(topicIn(apps[tool], TOOLS[tool].commands)).toBe("topic");
    }
    upgrade(project);
    useNode(project, node);
  });

  test.each(tools)("%s compiles anew", (tool) => {
    expect(topicIn(apps[tool], TOOLS[tool].commands)).toBe("upgraded");
  });
});
