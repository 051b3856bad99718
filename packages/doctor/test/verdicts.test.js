// What the doctor says of projects for which it has no steps: right ones, unclear ones and faulty ones.
const { readdirSync, symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { filesIn } = require("../../../test/support/docs");
const { ROOT } = require("../../../test/support/project");
const { doctor, useProjects } = require("./support");

const make = useProjects();

const VITE = 'import pipes from "pipe-adverbs/vite";\n';
const BABEL = { "babel.config.json": { plugins: ["pipe-adverbs/babel"] } };
const pick = (page, ...names) =>
  Object.fromEntries(names.map((name) => [name, filesIn(`docs/${page}.md`)[name]]));

test.each([
  ["Vite", pick("bundlers", "vite.config.mjs")],
  ["Vite", pick("setup", "vite.config.mjs")],
  ["Rollup", pick("bundlers", "rollup.config.mjs")],
  ["Rolldown", pick("bundlers", "rolldown.config.mjs")],
  ["esbuild", pick("bundlers", "esbuild.mjs")],
  ["webpack", pick("bundlers", "webpack.config.mjs")],
  ["webpack", pick("setup", "webpack.config.js", "babel.config.json")],
  ["Rspack", pick("bundlers", "rspack.config.mjs")],
  ["Bun's bundler", pick("bundlers", "bun-build.mjs")],
  ["Next", pick("bundlers", "next.config.mjs")],
  ["Babel", pick("bundlers", "babel.config.js")],
  ["ESLint", pick("eslint", "eslint.config.mjs")],
  ["Prettier", pick("prettier", ".prettierrc.json")],
  ["Mocha", pick("other-tools", ".mocharc.json")],
  ["Astro", pick("other-tools", "astro.config.mjs")],
  [
    "Playwright",
    { "playwright.config.mjs": filesIn("docs/other-tools.md")["playwright/playwright.config.mjs"] },
  ],
  ["Jest", { "jest.config.json": filesIn("docs/jest.md")["jest.ts-jest.json"] }],
  ["Jest", { "jest.config.js": "module.exports = {};", ...BABEL }],
  [
    "Vite",
    { "vite.config.js": `${VITE}const plugins = [];\nplugins.push(pipes());\nexport default { plugins };` },
  ],
  ["Vite", { "vite.config.cjs": 'module.exports = { plugins: [require("pipe-adverbs/vite").default()] };' }],
  [
    "Vite",
    {
      "vite.config.js":
        'export default async () => ({ plugins: [(await import("pipe-adverbs/vite")).default()] });',
    },
  ],
  [
    "Vite",
    {
      "vite.config.js": 'export { default } from "./a";',
      "a/index.ts": `${VITE}export default { plugins: [pipes()] };`,
    },
  ],
  ["Babel", { ".babelrc": '{ "extends": "./base.json" }', "base.json": BABEL["babel.config.json"] }],
  ["Babel", { ".babelrc": { plugins: ["pipe-adverbs/syntax"] } }],
  ["ESLint", { "eslint.config.mjs": filesIn("docs/eslint.md")["components.config.mjs"] }],
  ["Babel", { ".babelrc": "{}", ...BABEL }],
  [
    "Prettier",
    {
      "prettier.config.mjs":
        'import * as pipes from "pipe-adverbs/prettier";\nexport default { plugins: [pipes] };',
    },
  ],
  [
    "Prettier",
    {
      ".prettierrc": '"shared"',
      "node_modules/shared/package.json": { main: "a.json", peerDependencies: { "pipe-adverbs": "*" } },
      "node_modules/shared/a.json": { plugins: ["pipe-adverbs/prettier"] },
    },
  ],
])("%s is set up by %j", (tool, files) => {
  expect(doctor(make({}, files))).toMatchObject({ status: 0, verdicts: { [tool]: "ok" } });
});

test.each([
  "pipe-tsc -b && run-p tsc lint:*",
  "echo 'tsc && oxlint' # tsc",
  "npm run tsc && yarn tsc",
  "npx pipe-adverbs mirror --skip a -- oxlint",
  "pipe-adverbs mirror -- npx biome check --formatter-enabled=false",
  "node dist/main.js && node scripts/clean.js && node -e 1",
  "export NODE_OPTIONS='--import pipe-adverbs/register' && node a.ts",
  "bun install && bun run tsc",
])("the script %s needs nothing", (go) => {
  const { status, output } = doctor(make({ scripts: { go, tsc: "true" } }, { "scripts/clean.js": "/a|>/;" }));
  expect(output).not.toMatch(/^(to do|unsure)/m);
  expect(status).toBe(0);
});

test("a chore needs register once a file that it imports has pipes", () => {
  const files = { "scripts/a.js": 'require("../b");', "b.js": "a |> %;" };
  expect(doctor(make({ scripts: { go: "node scripts/a.js" } }, files)).verdicts).toEqual({ Node: "to do" });
});

test.each([
  [
    "Vite",
    {},
    { "vite.config.js": 'import a from "./missing";\nexport default { plugins: [a] };' },
    "uses ./missing",
  ],
  ["Vite", {}, { "vite.config.js": "module.exports = require(name);" }, "uses require(name)"],
  ["Prettier", { prettier: "@acme/config" }, {}, "uses @acme/config"],
  ["Babel", { babel: { env: { test: BABEL["babel.config.json"] } } }, {}, 'only under "env"'],
  ["Jest", { jest: { preset: "other" } }, {}, "other chooses the transformer"],
  ["esbuild", { devDependencies: { esbuild: "0" } }, {}, "pipe-adverbs/esbuild"],
  ["Scripts", { scripts: { go: "$TSC -b" } }, {}, "runs $TSC"],
  ["Any other tool", { devDependencies: { parcel: "2" } }, {}, "parcel"],
  [
    "topicToken",
    {},
    { "vite.config.js": `${VITE}export default { plugins: [pipes({ topicToken: f() })] };` },
    "vite.config.js",
  ],
])("it is unsure of %s, and does not fail: %j %j", (tool, manifest, files, words) => {
  const result = doctor(make(manifest, files));
  expect(result).toMatchObject({ status: 0, verdicts: { [tool]: "unsure" } });
  expect(result.output).toContain(words);
});

test.each([
  [{ scripts: { go: "esbuild a.ts --bundle" } }, {}, "Move its flags"],
  [
    {},
    { "vite.config.js": 'import a from "a";\nexport default { plugins: a };' },
    'By hand, add pipes() to "plugins"',
  ],
  [
    {},
    {
      "vite.config.js": `${VITE}import dts from "vite-plugin-dts";\nexport default { plugins: [pipes(), dts()] };`,
    },
    "wrong declarations",
  ],
  [
    {},
    { "webpack.config.js": 'module.exports = { module: { rules: [{ use: "ts-loader" }] } };' },
    "transpileOnly: true",
  ],
  [
    { devDependencies: { prettier: "2" } },
    { "node_modules/prettier/package.json": { version: "2.8.0" } },
    "has prettier 2.8.0",
  ],
  [{ devDependencies: { eslint: "9" } }, { ".eslintrc.json": {} }, "flat config"],
  [{ devDependencies: { expo: "55" } }, {}, "Create babel.config.js"],
  [{ scripts: { go: "bun build src/a.ts" } }, {}, "Move its flags"],
  [{ jest: {}, babel: { plugins: ["pipe-adverbs/syntax"] } }, {}, "does not use pipe-adverbs/babel"],
  [
    { scripts: { go: "playwright test" }, prettier: { pipeTopicToken: "#" } },
    {},
    'Name a file that gives it "#"',
  ],
  [{ dependencies: {} }, {}, "npm install ./pipe-adverbs-"],
  [{}, { "package.json": '{\n  "a": 1,\n}' }, "package.json:3: This is not valid JSON"],
  [{}, { "package.json": "[]" }, "package.json:1:"],
  [
    {},
    { "tsconfig.json": '{\r\n// a\r\n"a" 1 }' },
    "tsconfig.json:3: This is not valid JSON: colon expected.",
  ],
  [{}, { "vite.config.ts": "\nexport default {" }, "vite.config.ts:2: Unexpected token."],
])("%j with %j fails, and says why", (manifest, files, words) => {
  expect(doctor(make(manifest, files))).toMatchObject({ status: 1, output: expect.stringContaining(words) });
});

describe("a workspace", () => {
  const members = {
    "packages/a/package.json": {
      dependencies: { "pipe-adverbs": "*" },
      scripts: { go: "tsc && prettier ." },
    },
    "packages/a/src/main.ts": "",
    "packages/b/package.json": { scripts: { go: "knip" } },
    ".prettierrc": { plugins: ["pipe-adverbs/prettier"] },
  };

  test.each([
    [{ workspaces: ["packages/*"] }, {}],
    [{ workspaces: { packages: ["**"] } }, {}],
    [{}, { "pnpm-workspace.yaml": "packages:\n  - 'packages/*'\n" }],
  ])("by %j %j: only the members that depend on us count", (manifest, files) => {
    const project = make({ ...manifest, dependencies: { vite: "8" } }, { ...members, ...files });
    for (const folder of [".", "packages/a/src"]) {
      const { verdicts, output } = doctor(project, folder);
      expect(verdicts).toEqual({ tsc: "to do", Prettier: "ok" });
      expect(output).toContain("In packages/a/package.json, at line");
    }
  });

  test("all members count if the root depends on us, and a shared config is followed", () => {
    const project = make(
      { workspaces: ["packages/*"] },
      {
        ...members,
        "packages/b/vite.config.js": 'export { default } from "shared";',
        "packages/shared/package.json": { main: "a.mjs" },
        "packages/shared/a.mjs": `${VITE}export default { plugins: [pipes()] };`,
        "node_modules/.keep": "",
      },
    );
    symlinkSync(project.path("packages/shared"), project.path("node_modules/shared"), "junction");
    expect(doctor(project).verdicts).toMatchObject({ knip: "to do", Vite: "ok" });
  });
});

test("the command runs no config, writes nothing, loads no compiler, and exits with 2 if misused", () => {
  const project = make(
    {},
    {
      "vite.config.cjs": 'require("fs").writeFileSync("ran", "");\nmodule.exports = {};',
      "list.cjs": 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));',
    },
  );
  const before = readdirSync(project.path());
  const run = (...args) =>
    project.run("node", ["-r", "./list.cjs", join(ROOT, "dist/pipe-adverbs.cjs"), "doctor", ...args]);
  const { status, stderr } = run();
  expect(status).toBe(1);
  expect(stderr).not.toMatch(/node_modules.(@babel|typescript)|packages.(compile|eject)/);
  expect(readdirSync(project.path())).toEqual(before);
  expect([run("--fix").status, run("missing").status]).toEqual([2, 2]);
});

test("a folder with no package.json in or above it is a misuse", () => {
  expect(doctor(make({}), "..")).toMatchObject({
    status: 2,
    output: expect.stringContaining("no package.json"),
  });
});
