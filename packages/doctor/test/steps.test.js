// Each project needs something. Doing just what the doctor prints must give these lines, and satisfy it.
const { parse } = require("@pipe-adverbs/parser");
const { doctor, follow, useProjects } = require("./support");

const make = useProjects();

function cure(manifest, files) {
  const project = make(manifest, files);
  const before = doctor(project);
  expect(before).toMatchObject({ status: 1 });
  for (const command of follow(project, before.output)) {
    const installed = JSON.parse(project.read("package.json"));
    installed.dependencies[command.split(" ").at(-1)] = "*";
    project.write({ "package.json": installed });
  }
  expect(doctor(project).output).not.toMatch(/^(to do|unsure)/m);
  return project;
}

const MIRROR = "pipe-adverbs mirror --";
const REGISTER = "--import pipe-adverbs/register";
const DECLARE = "pipe-tsc --declaration --emitDeclarationOnly --noEmit false --declarationDir";

test.each([
  ["tsc -b&&oxlint . || true", `pipe-tsc -b&&${MIRROR} oxlint . || true`],
  ["npx -y tsc --noEmit; npx oxlint@1", `npx -y pipe-tsc --noEmit; ${MIRROR} npx oxlint@1`],
  ['cross-env A="b c" knip --strict', `cross-env A="b c" ${MIRROR} knip --strict`],
  [`concurrently -n a,b "tsc -w" 'vue-tsc -w'`, `concurrently -n a,b "pipe-tsc -w" '${MIRROR} vue-tsc -w'`],
  ["concurrently oxlint tsc", `concurrently "${MIRROR} oxlint" pipe-tsc`],
  ['sh -c "echo \\"é\\" && tsc"', 'sh -c "echo \\"é\\" && pipe-tsc"'],
  ["pnpm -r exec tsc && yarn svelte-check", `pnpm -r exec pipe-tsc && ${MIRROR} yarn svelte-check`],
  ["./node_modules/.bin/tsc && node node_modules/typescript/bin/tsc -p .", "pipe-tsc && pipe-tsc -p ."],
  ["node --watch src/main.ts", `node ${REGISTER} --watch src/main.ts`],
  ["c8 -r text node --test", `c8 -r text node ${REGISTER} --test`],
  ["node --import tsx src/main.ts", `node ${REGISTER} src/main.ts`],
  ["tsx watch src/main.ts", `tsx watch ${REGISTER} src/main.ts`],
  ["ts-node -T -P a.json src/main.ts --port 1", `node ${REGISTER} src/main.ts --port 1`],
  ["nodemon --exec ts-node src/main.ts", `nodemon --exec "node ${REGISTER} src/main.ts"`],
  ["mocha 'test/**/*.ts'", "mocha --require pipe-adverbs/register 'test/**/*.ts'"],
  ["biome lint --write --unsafe src", `${MIRROR} biome lint src`],
  ["biome check --write .", `${MIRROR} biome lint . && biome format --write .`],
  [`${MIRROR} biome ci`, `${MIRROR} biome lint && biome format`],
  ["tsup src/index.ts --dts", `tsup src/index.ts && ${DECLARE} dist`],
  ["typedoc src/index.ts", `${DECLARE} types && typedoc`],
  ["deno test", `${MIRROR} deno test`],
  [
    "playwright test",
    'PW_TEST_SOURCE_TRANSFORM=pipe-adverbs/babel PW_TEST_SOURCE_TRANSFORM_SCOPE="$PWD" playwright test',
  ],
])("the script %s", (script, cured) => {
  expect(JSON.parse(cure({ scripts: { go: script } }).read("package.json")).scripts.go).toBe(cured);
});

test("a command of lint-staged, and a tool that no script runs", () => {
  const project = cure({
    devDependencies: { oxlint: "1" },
    scripts: { lint: "true" },
    "lint-staged": { "*.ts": ["biome lint --write --unsafe"] },
  });
  expect(JSON.parse(project.read("package.json"))).toMatchObject({
    scripts: { lint: "true", "lint:oxlint": `${MIRROR} oxlint` },
    "lint-staged": { "*.ts": [`${MIRROR} biome lint`] },
  });
});

const VITE = 'import pipes from "pipe-adverbs/vite";\n';
const ESLINT = 'import pipes from "pipe-adverbs/eslint";\n';
const TYPED = 'import ts from "typescript-eslint";\n';
const WRAPPED = '["pipe-adverbs/jest", { "transformer": "ts-jest" }]';

test.each([
  ["vite.config.js", "export default {\n  // plugins: [pipes()],\n};", "plugins: [pipes()] }"],
  [
    "vite.config.js",
    `${VITE}export default { plugins: [] };`,
    `${VITE}export default { plugins: [pipes()] };`,
  ],
  ["vite.config.js", `${VITE}const unused = pipes();\nexport default {};`, "{ plugins: [pipes()] }"],
  [
    "vite.config.js",
    `${VITE}export default { worker: { plugins: () => [pipes()] } };`,
    "}, plugins: [pipes()] }",
  ],
  [
    "vite.config.ts",
    "const pipes = 1, plugins = [a()].filter(Boolean);\nexport default { plugins };",
    "[a(), pipeAdverbs()]",
  ],
  [
    "vite.config.ts",
    "\uFEFFexport default {\r\n  plugins: [\r\n    a(), // A\r\n  ],\r\n};",
    "a(), // A\r\n    pipes(),\r\n",
  ],
  [
    "vite.config.mts",
    'import { defineConfig } from "vite";\nexport default defineConfig(({ mode }) => {\n  if (mode) return {};\n  return { plugins: [a] } satisfies B;\n});',
    "return { plugins: [pipes()] };\n  return { plugins: [a, pipes()] }",
  ],
  [
    "rollup.config.mjs",
    'import p from "pipe-adverbs/rollup";\nexport default [{ plugins: [p()] }, { plugins: [a] }];',
    "[p(), a]",
  ],
  ["rolldown.config.ts", "export default { input: 'a' };", "{ input: 'a', plugins: [pipes()] }"],
  [
    "webpack.config.js",
    "module.exports = (env) => ({});",
    'const pipes = require("pipe-adverbs/webpack");\n',
  ],
  ["rspack.config.mjs", "export default {};", "pipe-adverbs/rspack"],
  [
    "esbuild.mjs",
    'import * as es from "esbuild";\nconst result = await es.build({ plugins: [a] });',
    "[pipes(), a]",
  ],
  ["build.ts", "await Bun.build({});", "Bun.build({ plugins: [pipes()] })"],
  ["next.config.ts", "const config: C = {};\nexport default config;", 'loaders: ["pipe-adverbs/loader"]'],
  ["astro.config.mjs", "export default { vite: {} };", "vite: { plugins: [pipes()] }"],
  ["tsup.config.ts", "export default { dts: true };", "{ dts: false, esbuildPlugins: [pipes()] }"],
  [
    "babel.config.js",
    'module.exports = (api) => { api.cache(true); return { presets: ["a"] }; };',
    'plugins: ["pipe-adverbs/babel"]',
  ],
  [".babelrc", '{ "presets": ["pipe-adverbs/babel"] }', '"plugins": ["pipe-adverbs/babel"]'],
  [
    ".prettierrc",
    '{ "pipeTopicToken": "#" }',
    '{ "pipeTopicToken": "#", "plugins": ["pipe-adverbs/prettier"] }',
  ],
  [".babelrc", "{ plugins: ['a'] /* 'pipe-adverbs/babel' */ }", `['a', "pipe-adverbs/babel"]`],
  [
    "eslint.config.mjs",
    `${TYPED}export default ts.config(a, b);`,
    "ts.config(a, b, pipes.configs.recommended)",
  ],
  ["eslint.config.mjs", `${ESLINT}export default [{ plugins: { pipes } }];`, "}, pipes.configs.recommended]"],
  [
    "eslint.config.mjs",
    `${ESLINT}${TYPED}export default [\n  pipes.configs.recommended,\n  ...ts.configs.strict,\n];`,
    "[\n  ...ts.configs.strict,\n  pipes.configs.recommended,\n]",
  ],
  [
    "eslint.config.mjs",
    'import vue from "eslint-plugin-vue";\nexport default [vue.configs.base];',
    "parser: pipes.parser",
  ],
  [".prettierrc", '{ "plugins": ["pipe-adverbs/prettier", "a"] }', '["a", "pipe-adverbs/prettier"]'],
  [
    ".prettierrc",
    "semi: false\n# plugins: [pipe-adverbs/prettier]\n",
    'plugins: ["pipe-adverbs/prettier"]\nsemi',
  ],
  [".prettierrc.yaml", "plugins:\n  - a\nsemi: false\n", '  - a\n  - "pipe-adverbs/prettier"\n'],
  [".prettierrc.toml", "semi = false\n", 'plugins = ["pipe-adverbs/prettier"]\n'],
  [".prettierrc", "", "pipe-adverbs/prettier"],
  [".oxfmtrc.json", '{ "ignorePatterns": ["dist"] }', '["dist", "**/*.pipes.*"]'],
  ["jest.config.json", '{ "preset": "ts-jest" }', String.raw`"transform": { "^.+\\.tsx?$": ${WRAPPED} }`],
  [
    "jest.config.js",
    'module.exports = { preset: "ts-jest/presets/default-esm" };',
    '["ts-jest", { "useESM": true }]',
  ],
  [
    "jest.config.js",
    'const { createDefaultPreset } = require("ts-jest");\nconst all = createDefaultPreset().transform;\nmodule.exports = { transform: { ...all } };',
    String.raw`{ ...all, "^.+\\.tsx?$": ${WRAPPED} }`,
  ],
  [
    "jest.config.js",
    'module.exports = { transform: { "css$": "a", "ts$": ["@swc/jest", { jsc: { transform: {} } }] } };',
    '"css$": "a", "ts$": ["pipe-adverbs/jest", { "transformer": ["@swc/jest", { jsc: { transform: {} } }] }]',
  ],
])("%s: %j", (name, text, cured) => {
  const result = cure({}, { [name]: text }).read(name);
  expect(result).toContain(cured);
  if (/[jt]s$/.test(name)) parse(result, { sourceType: "unambiguous", plugins: ["typescript"] });
});

test.each([
  [
    { devDependencies: { vite: "8", vitest: "4" } },
    "vite.config.mjs",
    `${VITE}\nexport default { plugins: [pipes()] };\n`,
  ],
  [{ devDependencies: { jest: "30" } }, "babel.config.json", '{ "plugins": ["pipe-adverbs/babel"] }\n'],
  [{ devDependencies: { jest: "30", "ts-jest": "29" } }, "jest.config.json", WRAPPED],

  [{ jest: { preset: "ts-jest" } }, "package.json", WRAPPED],
  [
    { babel: { plugins: [] }, prettier: {} },
    "package.json",
    /"pipe-adverbs\/babel"[^]*"pipe-adverbs\/prettier"/,
  ],
  [{ scripts: { a: "bun src/a.ts", b: "bun test" } }, "bunfig.toml", /^preload = .*\n\n\[test\]\npreload = /],
  [
    { scripts: { a: "next build --webpack" } },
    "next.config.mjs",
    /^(?![^]*turbopack)[^]*config.plugins, pipes\(\)/,
  ],
  [
    { scripts: { a: "tsdown" }, types: "dist/index.d.ts" },
    "tsdown.config.mjs",
    "{ plugins: [pipes()], dts: false }",
  ],
  [{ scripts: { a: "typedoc" } }, "tsconfig.docs.json", '"include": ["types"]'],
  [{ scripts: { a: "biome format" } }, "biome.json", '"includes": ["**", "!**/*.pipes.*"]'],
])("%j gets %s", (manifest, name, cured) => {
  expect(cure(manifest).read(name)).toMatch(cured);
});

test("a list in a shared config is changed there, once", () => {
  const project = cure(
    {},
    {
      "shared.ts": "export const base = { plugins: [a] };",
      "vite.config.ts": 'import { base } from "./shared.js";\nexport default { ...base };',
      "vitest.config.ts":
        'import { mergeConfig } from "vite";\nimport all from "./vite.config";\nexport default mergeConfig(all, {});',
    },
  );
  expect(project.read("shared.ts")).toBe(`${VITE}export const base = { plugins: [a, pipes()] };`);
});

test("a config that a script names is the one to change", () => {
  const files = { "webpack.config.js": "module.exports = {};", "web/prod.js": "module.exports = {};" };
  const project = cure({ scripts: { build: "cd web && webpack --config=prod.js" } }, files);
  expect(project.read("web/prod.js")).toContain("pipes()");
  expect(project.read("webpack.config.js")).toBe(files["webpack.config.js"]);
});

describe("the topic token", () => {
  const CARET = { "vite.config.js": `${VITE}export default { plugins: [pipes({ topicToken: "^^" })] };` };

  test("each config that leaves it out is named, and gets it", () => {
    const files = {
      ...CARET,
      "babel.config.json": '{ "plugins": ["pipe-adverbs/babel"] }',
      "rollup.config.mjs": 'import pipes from "pipe-adverbs/rollup";\nexport default { plugins: [pipes()] };',
      "next.config.mjs":
        'export default { turbopack: { rules: { a: { loaders: ["pipe-adverbs/loader"] } } }, typescript: { ignoreBuildErrors: true } };',
      "jest.config.json": `{ "transform": { "ts$": ${WRAPPED} } }`,
      "eslint.config.mjs": `${ESLINT}export default [pipes.configs.recommended];`,
      ".prettierrc": "plugins: [pipe-adverbs/prettier]\n",
      "tsconfig.json": '{ "files": [], "references": [{ "path": "a.json" }, { "path": "b.json" }] }',
      "a.json": "{}",
      "b.json": '{ "extends": "./base" }',
      "base.json":
        '{ "compilerOptions": { "plugins": [{ "name": "pipe-adverbs/typescript", "topicToken": "#" }] } }',
    };
    const manifest = { scripts: { check: "pipe-tsc -b" } };
    expect(doctor(make(manifest, files)).output).toContain(
      '"%" by default in babel.config.json, rollup.config.mjs, next.config.mjs, jest.config.json, a.json, eslint.config.mjs, .prettierrc; "^^" in vite.config.js; "#" in base.json.',
    );
    const project = cure(manifest, files);
    const lacking = Object.keys(files).filter((name) => !project.read(name).includes('"^^"'));
    expect(lacking).toEqual(["tsconfig.json", "b.json"]);
  });

  test("the lines for tools that are not set up have it", () => {
    const devDependencies = { eslint: "10", prettier: "3", webpack: "5", next: "16", "ts-jest": "29" };
    const scripts = { a: "tsc", b: "node src/a.ts", c: "bun test" };
    const project = cure({ devDependencies, scripts }, { ...CARET, "tsconfig.json": "{}" });
    expect(project.read(".prettierrc.json")).toContain('"pipeTopicToken": "^^"');
    expect(project.read("package.json")).toContain(
      `PIPE_ADVERBS_BABEL_CONFIG=babel.config.json node ${REGISTER}`,
    );
  });
});
