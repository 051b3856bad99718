// Runs each recipe of docs/coverage.md against the real tool.
const { filesIn } = require("../support/docs");
const CASES = require("./support/coverage-cases");
const { useNode } = require("./support/node");
const { TARBALL, appIn, installProject, mustRun } = require("./support/project");

const REGISTER = "--import pipe-adverbs/register";
const NAMES = Object.keys(CASES);

const asCommonJs = (source) =>
  source.replace(/import (\{.*\}) from (".*");/, "const $1 = require($2);").replaceAll("export ", "") +
  "\nexports.run = run;";

const sources = (convert) =>
  Object.fromEntries(NAMES.map((name) => [`src/${name}.js`, convert(CASES[name])]));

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

describe.each(TOOLS)("$name", ({ name, command, files }) => {
  let reportOn;
  beforeAll(() => {
    const app = cover(name.replaceAll(" ", "-"), command, files);
    const report = JSON.parse(app.read("coverage/coverage-final.json"));
    reportOn = (name) => report[app.path(`src/${name}.js`)];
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

describe.each([20, 24])("with register on Node %i, the lcov report", (node) => {
  const FILES = {
    "src/lib.js": "exports.f = (a) => a |@maybe> % + 1;\nexports.g = (a) => {\n  a |@maybe> % + 2;\n};\n",
    "src/typed.ts": "export const h = (a: number) => a\n  |@maybe> [][%]\n  |@maybe> [%, a];\n",
    "src/unused.ts": "export const i: number = 1 |@maybe> % + 1;\n",
    "test.js": 'require("./src/lib").f(1);\nrequire("./src/typed").h(1);\n',
    "test.mjs": 'import { h } from "./src/typed.ts";\nimport lib from "./src/lib.js";\nh(1);\nlib.f(1);\n',
  };
  const LOADED = { "src/lib.js": [3], "src/typed.ts": [3] };

  /** By file, the lines that never ran. */
  function uncovered(folder, command, files) {
    const lcov = cover(`${folder}-${node}`, command, { ...FILES, ...files }).read("coverage/lcov.info");
    const records = [...lcov.matchAll(/^SF:(.*)\n([^]*?)^end_of_record/gm)];
    const linesIn = (record) => [...record.matchAll(/^DA:(\d+),0$/gm)].map(([, line]) => Number(line));
    return Object.fromEntries(records.map(([, file, record]) => [file, linesIn(record)]));
  }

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
