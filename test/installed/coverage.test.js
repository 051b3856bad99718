// Runs each recipe of docs/coverage.md against the real tool.
const { readFileSync } = require("node:fs");
const { filesIn } = require("../support/docs");
const { ROOT } = require("../support/project");
const CASES = require("./support/coverage-cases");
const { useNode } = require("./support/node");
const { TARBALL, appIn, installProject, mustRun } = require("./support/project");

const REGISTER = "--import pipe-adverbs/register";
const NAMES = Object.keys(CASES);

const asCommonJs = (source) =>
  source.replace(/import (\{.*\}) from (".*");/, "const $1 = require($2);").replaceAll("export ", "") +
  "\nexports.run = run;";

const sources = (convert, extension = "js") =>
  Object.fromEntries(NAMES.map((name) => [`src/${name}.${extension}`, convert(CASES[name])]));

const runAll = (load) => `async () => {
  for (const name of ${JSON.stringify(NAMES)})
    for (const n of [0, 1]) await (await ${load}(\`./src/\${name}.js\`)).run(n);
}`;

const COMMONJS = { ...sources(asCommonJs), "main.js": `(${runAll("require")})();` };
const JEST = { "all.test.js": `test("all", ${runAll("require")}, 120_000);` };

const TOOLS = [
  {
    name: "Jest with the plugin alone",
    command: "jest --coverage --coverageReporters=json --cacheDirectory=.cache",
    files: { ...COMMONJS, ...JEST, "babel.config.json": { plugins: ["pipe-adverbs/babel"] } },
  },
  {
    name: "Jest with presets",
    command: "jest --coverage --coverageReporters=json --cacheDirectory=.cache",
    files: {
      ...sources(String),
      ...JEST,
      "babel.config.json": filesIn("docs/setup.md")["babel.config.json"],
    },
  },
  {
    name: "nyc with register",
    command: "nyc --reporter=json node main.js",
    files: { ...COMMONJS, ...filesIn("docs/coverage.md") },
  },
  ...[
    ["a script", asCommonJs],
    ["a module", String],
  ].map(([kind, convert]) => ({
    name: `nyc with register on ${kind} in TypeScript`,
    command: "nyc --reporter=json node main.js",
    extension: "ts",
    files: { ...sources(convert, "ts"), "main.js": COMMONJS["main.js"], ...filesIn("docs/coverage.md") },
  })),
  {
    name: "nyc with Babel",
    command: "nyc --reporter=json --instrument=false --source-map=false node -r @babel/register main.js",
    files: { ...COMMONJS, "babel.config.json": { plugins: ["istanbul", "pipe-adverbs/babel"] } },
  },
  {
    name: "Vitest",
    command: "vitest run --coverage --coverage.provider=istanbul --coverage.reporter=json",
    files: {
      ...sources(String),
      "vite.config.mjs": filesIn("docs/bundlers.md")["vite.config.mjs"],
      "all.test.js": `import { test } from "vitest"; test("all", ${runAll("import")}, 120_000);`,
    },
  },
];

let project;
beforeAll(() => {
  const babel = ["core", "preset-env", "preset-typescript", "register"].map((name) => `@babel/${name}@7`);
  const vitest = ["vitest@4", "@vitest/coverage-istanbul@4"];
  project = installProject([TARBALL, ...babel, ...vitest, "babel-plugin-istanbul@7", "jest@30", "nyc", "c8"]);
});

function cover(folder, command, files) {
  const app = appIn(project, folder, { "package.json": {}, ...files });
  mustRun(app, command);
  return app;
}

describe.each(TOOLS)("$name", ({ name, command, files, extension = "js" }) => {
  let reportOn;
  beforeAll(() => {
    const app = cover(name.replaceAll(" ", "-"), command, files);
    const report = JSON.parse(app.read("coverage/coverage-final.json"));
    reportOn = (name) => report[app.path(`src/${name}.${extension}`)];
  });

  test.each(NAMES)("%s", (name) => {
    const source = CASES[name];
    const { s, statementMap, f, b, branchMap } = reportOn(name);
    const missed = [
      ...Object.keys(s)
        .filter((id) => s[id] === 0)
        .map((id) => statementMap[id]),
      ...Object.keys(b).flatMap((id) => branchMap[id].locations.filter((_, arm) => b[id][arm] === 0)),
    ];
    const marked = source
      .split("\n")
      .flatMap((line, index) => (line.includes("// missed") ? [index + 1] : []));
    expect(new Set(missed.map(({ start }) => start.line))).toEqual(new Set(marked));
    if (marked.length === 0) expect(Object.values(f)).not.toContain(0);

    const written = source.match(/\bif \(| \? |\|\||@maybe>.*await/g) ?? [];
    expect(Object.keys(b).length).toBeLessThanOrEqual(written.length);
  });
});

/** By file, the lines that never ran. */
function missedLines(lcov) {
  const records = [...lcov.matchAll(/^SF:(.*)\n([^]*?)^end_of_record/gm)];
  const linesIn = (record) => [...record.matchAll(/^DA:(\d+),0$/gm)].map(([, line]) => Number(line));
  return Object.fromEntries(records.map(([, file, record]) => [file, linesIn(record)]));
}

describe.each([20, 24])("with register on Node %i, the lcov report", (node) => {
  const FILES = {
    "src/lib.js": "exports.f = (a) => a |@maybe> % + 1;\nexports.g = (a) => {\n  a |@maybe> % + 2;\n};\n",
    "src/typed.ts": "export const h = (a: number) => a\n  |@maybe> [][%]\n  |@maybe> [%, a];\n",
    "src/unused.ts": "export const i: number = 1 |@maybe> % + 1;\n",
    "test.js": 'require("./src/lib").f(1);\nrequire("./src/typed").h(1);\n',
    "test.mjs": 'import { h } from "./src/typed.ts";\nimport lib from "./src/lib.js";\nh(1);\nlib.f(1);\n',
  };
  const LOADED = { "src/lib.js": [3], "src/typed.ts": [3] };

  const uncovered = (folder, command, files) =>
    missedLines(cover(`${folder}-${node}`, command, { ...FILES, ...files }).read("coverage/lcov.info"));

  beforeAll(() => useNode(project, node));

  test("of nyc names the real files", () => {
    expect(uncovered("nyc", `nyc --include=src --reporter=lcov node ${REGISTER} test.js`)).toEqual(LOADED);
  });

  test("of the manual's recipe lists a file that nothing loads", () => {
    const lines = uncovered("all", "nyc node test.js", filesIn("docs/coverage.md"));
    expect(lines).toEqual({ ...LOADED, "src/unused.ts": [1] });
  });

  test("of c8 covers an ES module", () => {
    const lines = uncovered("c8", `c8 --include=src --reporter=lcov node ${REGISTER} test.mjs`);
    expect(Object.keys(lines)).toEqual(Object.keys(LOADED));
    expect(lines["src/lib.js"]).toContain(3);
  });
});

describe("Node's test runner", () => {
  const TYPED = `// A comment comes first.
interface Shape {
  n: number;
}
function used(a: number) {
  return a |@maybe> % + 1;
}

function unused(a: number) { // missed
  const b = a |@maybe> % + 2; // missed
  return b; // missed
} // missed
function half(a: number) {
  if (a) {
    a |@maybe> String(%); // missed
  } // missed
  return ([null]
    .map(
      (item) => item,
    )
    .at(0) |@maybe> [
      %, // missed
    ] |@maybe> %.length) ?? a;
}
export function run() {
  used(1);
  half(0);
}
type Last = Shape;
`;
  const MISSED = TYPED.split("\n").flatMap((line, index) => (line.endsWith("// missed") ? [index + 1] : []));
  const typed = TYPED.replaceAll(" // missed", "");
  const untyped = typed
    .replaceAll(": number)", ")")
    .replace(/^(interface.*\n.*\n.*|type.*)/gm, (types) => types.replace(/^/gm, "// "));
  const SOURCES = {
    "src/a.mjs": untyped,
    "src/b.cjs": untyped.replace("export function", "exports.run = function"),
    "src/c.mts": typed,
    "src/d.cts": `${typed}import * as path from "node:path"; path.sep;`,
    "src/e.mts": `${typed}class A { accessor n = 1; } new A().n++;`,
  };
  const TEST = `import { test } from "node:test";
    for (const file of ${JSON.stringify(Object.keys(SOURCES))}) test(file, async () => (await import("./" + file)).run());`;
  const EXPECTED = Object.fromEntries(Object.keys(SOURCES).map((file) => [file, MISSED]));

  const recipe = (start) =>
    new RegExp(`^${start}.* --test\\b.*`, "m").exec(readFileSync(`${ROOT}/docs/coverage.md`, "utf8"))[0];
  const appOn = (node) =>
    appIn(useNode(project, node), "runner", { "package.json": {}, ...SOURCES, "all.test.mjs": TEST });

  test.each([22, 24, 26])("on Node %i, gives the true lines by the manual's recipe", (node) => {
    const output = mustRun(appOn(node), `${recipe("node")} --test-reporter=lcov`);
    expect(missedLines(output)).toMatchObject(EXPECTED);
  });

  test("on Node 20, gives the true lines under c8", () => {
    const app = appOn(20);
    const extensions = [".mjs", ".cjs", ".mts", ".cts"].map((extension) => `--extension=${extension}`);
    mustRun(app, recipe("npx c8").replace("npx c8", `c8 --reporter=lcov ${extensions.join(" ")}`));
    expect(missedLines(app.read("coverage/lcov.info"))).toMatchObject(EXPECTED);
  });

  test.each([
    [20, recipe("node"), "use c8 instead"],
    [24, recipe("node").replace("--enable-source-maps ", ""), "Add --enable-source-maps"],
    [24, recipe("node"), undefined],
  ])("on Node %i, `%s` warns: %s", (node, command, advice) => {
    expect(/use c8 instead|Add --enable-source-maps/.exec(mustRun(appOn(node), command))?.[0]).toBe(advice);
  });
});
