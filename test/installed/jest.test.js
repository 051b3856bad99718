// Runs the recipes of docs/jest.md in the real Jest, before real transformers.
const { stripVTControlCharacters } = require("node:util");
const { validCases } = require("../support/conformance");
const { filesIn } = require("../support/docs");
const COVERAGE_CASES = require("./support/coverage-cases");
const { TARBALL, appIn, installProject } = require("./support/project");

const MANUAL = filesIn("docs/jest.md");
const ESM = { NODE_OPTIONS: "--experimental-vm-modules" };

const tsconfig = (options) => ({
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      target: "es2022",
      lib: ["es2023"],
      types: ["jest"],
      skipLibCheck: true,
      esModuleInterop: true,
      rootDir: ".",
      ...options,
    },
  },
});

const recipe = (name) => JSON.parse(MANUAL[`jest.${name}.json`]);

const BABEL = {
  presets: ["@babel/preset-typescript"],
  plugins: ["@babel/plugin-transform-modules-commonjs", "@babel/plugin-transform-dynamic-import"],
};

const TOOLS = {
  "ts-jest": { config: recipe("ts-jest"), files: tsconfig() },
  "isolated ts-jest": { config: recipe("ts-jest"), files: tsconfig({ isolatedModules: true }) },
  "@swc/jest": { config: recipe("swc") },
  "babel-jest": { config: recipe("babel"), files: { "babel.config.json": BABEL } },
};

let project;
beforeAll(() => {
  const babel = [...BABEL.presets, ...BABEL.plugins].map((name) => `${name}@7`);
  const jest = ["jest@30", "jest-environment-jsdom@30", "@types/jest@30"];
  const transformers = ["ts-jest@29", "typescript@6", "@swc/jest@0.2", "@swc/core@1"];
  project = installProject([TARBALL, ...jest, ...transformers, ...babel]);
});

let apps = 0;

/** Runs Jest in a new folder. `fileOf` gives the result of one test file. */
function runJest({ config, files: toolFiles }, files, { args = [], env, within = project } = {}) {
  const app = appIn(within, `app-${apps++}`, {
    "package.json": {},
    "jest.config.json": config,
    ...toolFiles,
    ...files,
  });
  const flags = ["--runInBand", "--json", "--outputFile=result.json", "--cacheDirectory=.cache"];
  const { output } = app.run("jest", [...flags, ...args], { FORCE_COLOR: "0", ...env });
  if (!output.includes("Test results written")) throw new Error(output);
  const { testResults } = JSON.parse(app.read("result.json"));
  const fileOf = (file) => testResults.find(({ name }) => name === app.path(file));
  const passes = (file) => expect(fileOf(file)).toMatchObject({ message: "", status: "passed" });
  return { app, output, fileOf, passes };
}

const withConfig = (tool, config) => ({ ...tool, config: { ...tool.config, ...config } });

const THROWING = {
  "throwing.ts": `interface Gone {
  n: number;
}
export const failNow = () => "" |@maybe> JSON.parse(%);

export const failLater = async () =>
  [""] |@each: text> await text
  |> JSON.parse(%);
`,
  "traces.test.ts": `import { failLater, failNow } from "./throwing";
test("now", () => void failNow());
test("later", async () => void (await failLater()));
test("assertion", () => {
  1 |@maybe> % + 1 |> expect(%).toBe(3);
});
`,
};

function expectTrueTraces({ fileOf }) {
  const { message } = fileOf("traces.test.ts");
  expect(message).toContain("throwing.ts:4:47");
  expect(message).toContain("throwing.ts:8:11");
  expect(message).toContain("traces.test.ts:5:33");
  expect(message).toContain("> 5 |   1 |@maybe> % + 1 |> expect(%).toBe(3);");
}

const PASSING = {
  "prices.test.ts": MANUAL["prices.test.ts"],
  "globals.test.ts": `import { expect, jest, test } from "@jest/globals";
    import { prices } from "./prices";
    jest.mock("./prices", () => ({ prices: in @maybe { const n =* 1; return [...([n] |@each> [%, %])]; } }));
    test("a factory", () => expect(prices |@maybe> %.length).toBe(2));`,
  "automock.test.ts": `import { doubled } from "./doubled";
    jest.enableAutomock();
    jest.unmock("./doubled");
    test("the runtime is real, and other modules are not", () => {
      expect(doubled([1, 2])).toEqual([2, 4]);
      expect(jest.requireMock("./prices").prices).toEqual([]);
    });`,
  "reset.test.ts": `test("a second copy of the runtime", async () => {
      const before = await import("./doubled");
      jest.resetModules();
      const after = await import("./doubled");
      expect(after.doubled).not.toBe(before.doubled);
      expect([...([1] |@after.each> await before.doubled([%]))]).toEqual([2]);
    });
    export {};`,
  "jsdom.test.ts": `/** @jest-environment jsdom */
    test("a script in jsdom", () => {
      expect([...([globalThis] |@each> ["document" in %])]).toEqual([true]);
      expect([1] |@maybe> %).toMatchInlineSnapshot(\`
[
  1,
]
\`);
    });`,
};

const MODULES = {
  "prices.ts": "export const prices: number[] = [5];",
  "doubled.ts": `import { list } from "pipe-adverbs/runtime";
    export { each } from "pipe-adverbs/runtime";
    export const doubled = (all: number[]) => [...(all |@list> [%] |@each> [% * 2])];`,
};

describe.each(["ts-jest", "@swc/jest", "babel-jest"])("before %s", (name) => {
  let run;
  beforeAll(() => {
    const broken = { "broken.test.ts": "const a = 1;\n\nconst b = a |> 2;\n" };
    const setUp = { "set-up.ts": "export default () => [...([1] |@each> [%])];" };
    const tool = withConfig(TOOLS[name], { globalSetup: "./set-up.ts" });
    run = runJest(tool, { ...THROWING, ...PASSING, ...MODULES, ...broken, ...setUp });
  });

  // SWC moves no mock of an imported `jest`, with pipes or without.
  const files = Object.keys(PASSING).filter((file) => name !== "@swc/jest" || file !== "globals.test.ts");

  test.each(files)("%s passes", (file) => run.passes(file));

  test("stack traces name the line and column", () => expectTrueTraces(run));

  test("a syntax error names the file and line", () => {
    expect(run.fileOf("broken.test.ts").message).toMatch(/broken\.test\.ts: .*\(3:15\)/);
  });
});

describe("as ES modules", () => {
  const FILES = {
    "package.json": { type: "module" },
    ...THROWING,
    ...MODULES,
    "bare.ts":
      "Object.assign(globalThis, { bare: [...([typeof exports] |@each> [%])] });\ndeclare const exports: 0;",
    "old.cjs": "exports.value = require('./mocked.cjs');",
    "mocked.cjs": "",
    "modules.test.ts": `import { jest } from "@jest/globals";
      import "./bare";
      jest.mock("./mocked.cjs", () => [...([1] |@each> [%])]);
      jest.unstable_mockModule("./prices", () => ({ prices: [...([2] |@each> [%])] }));
      test("mocks, and a file with no sign of its format", async () => {
        expect((await import("./old.cjs" as string)).value).toEqual([1]);
        expect(await import("./prices") |@maybe> %.prices).toEqual([2]);
        expect(globalThis).toHaveProperty("bare", ["undefined"]);
      });`,
  };
  const asModules = (tool) => withConfig(tool, { extensionsToTreatAsEsm: [".ts"] });

  test.each([
    [
      "ts-jest",
      { config: recipe("esm"), files: tsconfig({ module: "esnext", moduleResolution: "bundler" }) },
    ],
    ["@swc/jest", asModules(TOOLS["@swc/jest"])],
  ])("tests run before %s", (_, tool) => {
    const run = runJest(tool, FILES, { env: ESM });
    run.passes("modules.test.ts");
    expectTrueTraces(run);
  });

  test("the conformance cases pass before @swc/jest", () => {
    const cases = validCases.filter(({ decorators }) => !decorators);
    const files = cases.map(({ filename }, index) => `./${index}.${filename}`);
    const swc = [
      "@swc/jest",
      {
        jsc: {
          parser: { syntax: "typescript", tsx: true },
          transform: { react: { pragma: "h" } },
          target: "esnext",
        },
      },
    ];
    const config = {
      extensionsToTreatAsEsm: [".ts", ".tsx", ".jsx"],
      transform: { "\\.[jt]sx?$": ["pipe-adverbs/jest", { transformer: swc }] },
    };
    const all = `import assert from "node:assert/strict";
      Object.assign(globalThis, {
        assert,
        later: (value) => new Promise((resolve) => setTimeout(resolve, 1, value)),
        opaque: (value) => value,
        async collect(iterable) { const all = []; for await (const one of iterable) all.push(one); return all; },
      });
      test.each(${JSON.stringify(cases.map(({ name }, index) => [name, files[index]]))})("%s", (_, file) => import(file));`;
    const sources = cases.map(({ source }, index) => [
      files[index],
      source.replaceAll("@pipe-adverbs/", "pipe-adverbs/"),
    ]);
    const app = { "package.json": { type: "module" }, ...Object.fromEntries(sources), "all.test.js": all };
    runJest({ config }, app, { env: ESM }).passes("all.test.js");
  });
});

describe("ts-jest", () => {
  const TYPED = {
    "lib.ts": `export const enum Size { Small = 2 }
      export interface Shape { n: number }
      export class Service {}
      export const sizeOf = (shape?: Shape) => shape |@maybe> %.n |> % * Size.Small;
      export const later = async (all: string[]) => [...(all |@each> [await %.length])];
      export type Count = NonNullable<ReturnType<typeof sizeOf>>;`,
    "sizes.d.ts": "declare const enum Ambient { Big = 9 }",
    "plain.test.ts": `import { Service, Size, later, sizeOf, type Count } from "./lib";
      export { Shape } from "./lib";
      const seen: unknown[] = [];
      Object.assign(Reflect, { metadata: (_: string, type: unknown) => () => void seen.push(type) });
      const note: PropertyDecorator = () => {};
      class Noted { @note count!: Count; @note service!: Service; }
      test("types and output", async () => {
        const size: number | undefined = sizeOf({ n: Size.Small });
        const lengths: number[] = await later(["ab"]);
        expect([size, lengths, seen]).toEqual([4, [2], [Number, Service]]);
      });`,
    "piped.test.ts": `import { Shape, sizeOf } from "./lib";
      test("narrowing, and an enum that only types declare", () => {
        let shape: Shape | undefined;
        shape = { n: Ambient.Big };
        // @ts-expect-error
        shape |> %.missing;
        expect(1 |@maybe> shape.n * % |> sizeOf({ n: % })).toBe(18);
      });`,
    "wrong-plain.test.ts": `import { sizeOf } from "./lib";\nconst size: number = sizeOf();\nsizeOf({});`,
    "wrong-piped.test.ts": `import { sizeOf } from "./lib";\nsizeOf()\n  |@maybe> %.length;`,
  };
  const OPTIONS = { experimentalDecorators: true, emitDecoratorMetadata: true, noEmitOnError: true };

  let run;
  beforeAll(() => {
    run = runJest(TOOLS["ts-jest"], { ...TYPED, ...tsconfig(OPTIONS) });
  });
  const messageOf = (file) => stripVTControlCharacters(run.fileOf(file).message);

  test.each(["plain.test.ts", "piped.test.ts"])("finds no error in %s", (file) => run.passes(file));

  test("gives a file without pipes the true types of its imports", () => {
    expect(messageOf("wrong-plain.test.ts")).toMatch(
      /:2:7 - error TS2322: Type 'number \| undefined' is not/,
    );
    expect(messageOf("wrong-plain.test.ts")).toMatch(/lib\.ts:2:32\n.*export interface Shape/);
  });

  test("reports an error in a body on its line", () => {
    expect(messageOf("wrong-piped.test.ts")).toMatch(
      /:3:14 - error TS2339: .*'number'\.\s+3 +\|@maybe> %\.length/,
    );
  });

  test("loads no compiler for a second run, and notices a change in an imported type", () => {
    run.app.write({
      "spy.js": `process.on("exit", () => console.log(Object.keys(require.cache).join("\\n")));`,
    });
    const again = () =>
      run.app.run("jest", ["-i", "--cacheDirectory=.cache", "/piped"], { NODE_OPTIONS: "-r ./spy.js" });
    const { status, stdout } = again();
    expect(status).toBe(0);
    expect(stdout).toContain("packages/jest/dist/index.js");
    expect(stdout).not.toMatch(/packages\/(compile|parser|typed-text)\/dist\/index\.js/);

    run.app.write({
      "lib.ts": TYPED["lib.ts"].replace("(shape?: Shape) => shape", "(shape?: { n: 1 }) => shape"),
    });
    expect(again().output).toMatch(/piped\.test\.ts:7:\d+ - error TS2322/);
  });

  test("loops over any iterable under the target ES5", () => {
    const files = {
      ...tsconfig({ target: "es5", isolatedModules: true, ignoreDeprecations: "6.0" }),
      "es5.test.ts": `import { sum } from "pipe-adverbs/runtime";
        test("a set", () => expect(new Set([1, 2]) |@sum> %).toBe(3));`,
    };
    runJest(TOOLS["ts-jest"], files).passes("es5.test.ts");
  });
});

test("Jest writes an inline snapshot by the manual's recipe", () => {
  const before = `test("a", () => {\n  const n: number = 2 |@maybe> % * 2;\n  n |> expect(%).toMatchInlineSnapshot();\n});\n`;
  const files = { "babel.config.json": MANUAL["babel.config.json"], "a.test.ts": before };
  const { app } = runJest(TOOLS["@swc/jest"], files, { args: ["--ci=false"] });
  expect(app.read("a.test.ts")).toBe(before.replace("Snapshot()", "Snapshot(`4`)"));
});

describe("coverage", () => {
  const NAMES = Object.keys(COVERAGE_CASES);
  const FILES = {
    ...Object.fromEntries(NAMES.map((name) => [`src/${name}.ts`, COVERAGE_CASES[name]])),
    "src/functions.ts": `export const a = (n) => [n] |@each> [%] |@maybe>
      [...%].map((m) => m + %);
      export const b = @Promise function (n) { const m =* n; return [m] |@each> [%]; };
      export const c = in @Iterator { yield 1; const d =* [2]; yield d; };
      export async function e(n) { return [n] |@each> await %; }`,
    "src/untested.ts": "type Gone = 0;\n\nexport const f = (n: number) => n\n  |@maybe> % + 1;\n",
    // The copy calls the getters that SWC writes for exports, which count as the user's.
    "all.test.ts": `test("all", async () => {
      for (const name of ${JSON.stringify(NAMES)}) for (const n of [0, 1]) await { ...require("./src/" + name) }.run(n);
    }, 300_000);`,
    ...THROWING,
  };

  function cover(tool, provider) {
    const config = { collectCoverageFrom: ["src/*", "throwing.ts"], coverageProvider: provider };
    const run = runJest(withConfig(tool, config), FILES, {
      args: ["--coverage", "--coverageReporters=json"],
    });
    run.passes("all.test.ts");
    const report = JSON.parse(run.app.read("coverage/coverage-final.json"));
    return { run, reportOn: (name) => report[run.app.path(`src/${name}.ts`)] };
  }

  const missedStatements = ({ s, statementMap }) =>
    Object.keys(s).flatMap((id) => (s[id] === 0 ? statementMap[id].start.line : []));
  const missedBranches = ({ b, branchMap }) =>
    Object.keys(b).flatMap((id) =>
      branchMap[id].locations.flatMap(({ start }, arm) => (b[id][arm] === 0 ? start.line : [])),
    );
  const markedLines = (name) =>
    COVERAGE_CASES[name].split("\n").flatMap((line, index) => (line.includes("// missed") ? index + 1 : []));

  describe.each(["isolated ts-jest", "@swc/jest", "babel-jest"])("by Istanbul, before %s", (tool) => {
    let run, reportOn;
    beforeAll(() => void ({ run, reportOn } = cover(TOOLS[tool], "babel")));

    test.each(NAMES)("%s", (name) => {
      const report = reportOn(name);
      expect(new Set([...missedStatements(report), ...missedBranches(report)])).toEqual(
        new Set(markedLines(name)),
      );
      if (markedLines(name).length === 0) expect(Object.values(report.f)).not.toContain(0);
      const written = COVERAGE_CASES[name].match(/\bif \(| \? |\|\||@maybe>.*await/g) ?? [];
      expect(Object.keys(report.b).length).toBeLessThanOrEqual(written.length);
    });

    test("counts only the functions that the user wrote", () => {
      expect(
        Object.values(reportOn("functions").fnMap)
          .map(({ decl }) => decl.start.line)
          .sort(),
      ).toEqual([1, 2, 3, 5]);
    });

    test("lists a file that no test loads", () => {
      expect(new Set(missedStatements(reportOn("untested")))).toEqual(new Set([3, 4]));
    });

    test("leaves stack traces true", () => expectTrueTraces(run));
  });

  describe.each(["isolated ts-jest", "@swc/jest"])("by V8, before %s", (tool) => {
    let reportOn;
    beforeAll(() => void ({ reportOn } = cover(TOOLS[tool], "v8")));

    // V8's counters know no hints, and count both copies of an adverb that can pause.
    const complete = NAMES.filter((name) => !/^(hint|own(?!Block))/.test(name) && !markedLines(name).length);

    test.each(complete)("%s misses nothing", (name) => {
      const report = reportOn(name);
      expect([...missedStatements(report), ...missedBranches(report)]).toEqual([]);
      expect(Object.values(report.f)).not.toContain(0);
    });

    test("misses only the whole lines that never ran", () => {
      expect(missedStatements(reportOn("blockFunctionMissed"))).toEqual([3, 4]);
      expect(missedStatements(reportOn("pausingMissed"))).not.toContain(5);
      expect(missedStatements(reportOn("untested"))).toEqual([1, 2, 3, 4]);
    });
  });
});

test("Jest 29 runs the tests too, before ts-jest on an old TypeScript", () => {
  const within = installProject([TARBALL, "jest@29", "@types/jest@29", "ts-jest@29", "typescript@4.9"]);
  const tests = { ...PASSING };
  delete tests["jsdom.test.ts"];
  const files = {
    ...THROWING,
    ...tests,
    ...MODULES,
    ...tsconfig({ lib: ["es2022"], isolatedModules: true }),
  };
  const run = runJest(TOOLS["ts-jest"], files, { within });
  Object.keys(tests).forEach(run.passes);
  expectTrueTraces(run);

  const checked = runJest(TOOLS["ts-jest"], { ...THROWING, ...tsconfig({ lib: ["es2022"] }) }, { within });
  expect(checked.output).toMatch(/Without `isolatedModules`, .* needs typescript 5\.9 or later/);
});
