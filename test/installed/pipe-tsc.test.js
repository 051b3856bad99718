const { existsSync, readdirSync, rmSync } = require("node:fs");
const { SourceMap } = require("node:module");
const { errorsIn } = require("../../packages/typescript/test/support/cases");
const { validCases } = require("../support/conformance");
const { codeBlocks, filesIn } = require("../support/docs");
const { TARBALL, installProject } = require("./support/project");

const OPTIONS = {
  strict: true,
  target: "es2022",
  lib: ["es2022"],
  module: "nodenext",
  types: [],
  skipLibCheck: true,
  rootDir: "src",
  outDir: "out",
};
const CONSOLE = { "src/console.d.ts": "declare const console: { log(...values: unknown[]): void };" };
const FINE = { status: 0, output: "" };

// What the conformance cases may use, and a way to run them all.
const RUN_CASES = `
globalThis.assert = require("node:assert/strict");
globalThis.later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));
globalThis.opaque = (value) => value;
globalThis.collect = async (iterable) => {
  const values = [];
  for await (const value of iterable) values.push(value);
  return values;
};
(async () => {
  const files = require("node:fs").readdirSync("out").filter((file) => file.endsWith(".js"));
  for (const file of files) await import("./out/" + file).catch((error) => console.log(file, error));
  console.log(files.length);
})();`;

function positionOf(text, word) {
  const lines = text.slice(0, text.indexOf(word)).split("\n");
  expect(text).toContain(word);
  return [lines.length - 1, lines.at(-1).length];
}

function expectMapped(output, map, source, word) {
  const { originalLine, originalColumn } = new SourceMap(map).findEntry(...positionOf(output, word));
  expect([word, originalLine, originalColumn]).toEqual([word, ...positionOf(source, word)]);
}

// The starter in vite-starter.test.js has 7.0.
describe.each(["7", "6", "5.9"])("TypeScript %s", (version) => {
  let project;
  beforeAll(() => (project = installProject([TARBALL, `typescript@${version}`])));

  function create(files, options) {
    for (const entry of readdirSync(project.path())) {
      if (entry !== "node_modules") rmSync(project.path(entry), { recursive: true });
    }
    const tsconfig = { compilerOptions: { ...OPTIONS, ...options }, include: ["src"] };
    project.write({ "package.json": {}, "tsconfig.json": tsconfig, ...CONSOLE, ...files });
  }
  const pipeTsc = (...flags) => project.run("pipe-tsc", flags);
  const node = (...args) => project.run("node", args).output;
  const written = (folder = "out") => readdirSync(project.path(folder)).sort();

  test("the manual's project gives the manual's output", () => {
    const page = "docs/pipe-tsc.md";
    create(filesIn(page));
    rmSync(project.path("src/console.d.ts"));
    expect(pipeTsc()).toMatchObject(FINE);
    expect(written("dist")).toEqual(["main.d.ts", "main.js", "main.js.map"]);
    expect(node("dist/main.js")).toBe(codeBlocks(page).find(({ language }) => language === "text").code);
  });

  test.each([
    ["CommonJS for ES2015", "commonjs", { target: "es2015" }],
    ["ES modules", "module", {}],
  ])("keeps what needs the whole program, in %s", (_, type, options) => {
    const files = {
      "package.json": { type },
      "src/kinds.ts": `console.log("kinds is loaded");
        export const enum Size { Large = 7 }
        export interface Shape { size: Size }
        export const unused = 1 |> % + 1;`,
      "src/service.ts": "export class Service {}",
      "src/reexport.ts": 'export { Shape } from "./kinds.js"; export const one = 1 |@maybe> %;',
      "src/main.ts": `import { Shape, Size } from "./kinds.js";
        import { one } from "./reexport.js";
        import { Service } from "./service.js";
        Object.assign(Reflect, { metadata: (_: string, types: any[]) => () => console.log(types[0].name) });
        const injectable = (_: unknown) => {};
        @injectable class App {
          constructor(readonly service: Service) {}
          async sizes(shapes: Shape[]) {
            return shapes |@each: shape> [await Promise.resolve(shape.size + one)];
          }
        }
        new App(new Service()).sizes([Size.Large |> { size: % }]).then((sizes) => console.log(...sizes));`,
    };
    create(files, { experimentalDecorators: true, emitDecoratorMetadata: true, ...options });
    expect(pipeTsc()).toMatchObject(FINE);
    expect(node("out/main.js")).toBe("Service\n8\n");
    expect(project.read("out/main.js").includes("async sizes")).toBe(type === "module");
  });

  test("files without pipes come out as from tsc", () => {
    const plain = {
      "src/a.ts": '/*! Licence */\r\nimport { E, n } from "./piped";\r\nexport const a = [E.A, n, "|>"];',
      "src/b.tsx": "#!/usr/bin/env node\nexport const b = <b>{1 % 2}</b>;",
      "src/c.js": "exports.c = 1;",
    };
    const piped = (value) => ({
      "src/piped.ts": `export const enum E { A = 3 }\nexport const n = ${value};`,
    });
    const maps = { sourceMap: true, declaration: true, declarationMap: true, emitBOM: true };
    const outputOf = (command, value) => {
      create(
        { ...plain, ...piped(value) },
        { ...maps, allowJs: true, jsx: "preserve", noImplicitAny: false },
      );
      const { output } = project.run(command, ["--listEmittedFiles"]);
      const files = written().filter((file) => !file.startsWith("piped"));
      return { output, files: files.map((file) => [file, project.read(`out/${file}`)]) };
    };
    const theirs = outputOf("tsc", "1 + 1");
    expect(theirs.files).toHaveLength(12);
    expect(outputOf("pipe-tsc", "1 |@maybe> % + 1")).toEqual(theirs);
  });

  test.each([{ sourceMap: true }, { inlineSourceMap: true, incremental: true }])(
    "maps point into the source: %j",
    (options) => {
      const source = [
        "/** Größe */",
        "export const first = ['ä'] |@each: word> [word.toUpperCase()], second = 2;",
        "export function third(text?: string) {",
        "  return text",
        "    |@maybe> %.trim()",
        "    |> JSON.parse(%);",
        "}",
        "third('{');",
      ].join("\r\n");
      create(
        { "src/a.ts": source },
        { ...options, inlineSources: true, declaration: true, declarationMap: true },
      );
      expect(pipeTsc()).toMatchObject(FINE);
      const code = project.read("out/a.js");
      const map = JSON.parse(
        options.sourceMap ? project.read("out/a.js.map") : Buffer.from(code.split("base64,")[1], "base64"),
      );
      expect(map).toMatchObject({ sources: ["../src/a.ts"], sourcesContent: [source] });
      for (const word of ["toUpperCase", "trim", "JSON"]) expectMapped(code, map, source, word);
      expect(node("--enable-source-maps", "out/a.js")).toMatch(/at .*src\/a\.ts:6:13\)[^]*src\/a\.ts:8:1\)/);

      const declarations = project.read("out/a.d.ts");
      expect(declarations).toMatch(/^\/\*\* Größe \*\/\s+export declare const first/);
      for (const word of ["export", "first", "second", "third"]) {
        expectMapped(declarations, JSON.parse(project.read("out/a.d.ts.map")), source, word);
      }
    },
  );

  test("declarations hold no name of ours", () => {
    const source = `#!/usr/bin/env node
      /*! Licence */

      /** The body itself. */
      export const body = 1 |@lend> [%];
      export function lend<Body extends (input: number) => unknown>(_: number, body: Body) { return body; }
      export const sizes = ["a"] |@each> [%.length];
      export default Symbol() |> { value: % };`;
    create({ "src/a.ts": source }, { declaration: true });
    expect(pipeTsc()).toMatchObject(FINE);
    const declarations = project.read("out/a.d.ts");
    expect(declarations).toContain("#!/usr/bin/env node\n/*! Licence */\n/** The body itself. */\nexport");
    expect(declarations).toContain("body: (topic: number) => number[]");
    expect(declarations).not.toMatch(/__pipe|node_modules|dist\//);
  });

  test.each(["module", "commonjs"])("declarations name only public entries, in %s", (type) => {
    const files = {
      "package.json": { type },
      "src/a.ts": "export const maybe = Adverb.maybe, all = Adverb;",
      "src/b.ts": `import { parser } from "pipe-adverbs/combinators";
        import { maybeContext } from "pipe-adverbs/contexts";
        export const modifiers = [{ ...parser }, { ...maybeContext }] as const;
        export @parser function rule<Value>(value: Value) { if (value) return value; return 1; }`,
    };
    create(files, { declaration: true });
    expect(pipeTsc()).toMatchObject(FINE);
    expect(project.read("out/a.d.ts")).toContain('maybe: typeof import("pipe-adverbs/runtime").maybe');
    expect(project.read("out/b.d.ts")).not.toMatch(/__pipe|node_modules|dist\//);
  });

  test("a type error stops the output only under noEmitOnError", () => {
    create({ "src/a.ts": "export const a: string = 1 |> % + 1;\nconsole.log(a);" });
    expect(pipeTsc("--noEmitOnError").status).toBe(1);
    expect(existsSync(project.path("out"))).toBe(false);
    expect(pipeTsc().status).toBe(2);
    expect(node("out/a.js")).toBe("2\n");
  });

  test.each([
    ["the parser", "export const a =\n  1 |@maybe> 2;", "never uses the topic"],
    ["the compiler", "export function* a() {\n  [1] |@asyncEach> [(yield %)];\n}", "async generator"],
  ])("a file that %s refuses gets one error and no JavaScript", (_, source, message) => {
    create({ "src/a.ts": source, "src/b.ts": "export const b = 1 |> %;" }, { sourceMap: true });
    expect(pipeTsc("--noEmitOnError").status).toBe(1);
    expect(existsSync(project.path("out"))).toBe(false);
    const { status, output } = pipeTsc();
    expect(status).toBe(1);
    expect(errorsIn(output)).toMatchObject([
      { file: "src/a.ts", line: 2, code: 100001, message: expect.stringContaining(message) },
    ]);
    expect(written()).toEqual(["b.js", "b.js.map"]);
  });

  test("--build writes what changed, through project references", () => {
    const config = (references) => ({ compilerOptions: { ...OPTIONS, composite: true }, references });
    const library = (size) => ({
      "lib/src/index.ts": `export const enum Size { Large = ${size} }\nexport const two = 1 |@maybe> % + 1;`,
    });
    create({
      "lib/tsconfig.json": config(),
      ...library(7),
      "tsconfig.json": { ...config([{ path: "lib" }]), include: ["src"] },
      "src/main.ts": 'import { Size } from "../lib/src/index";\nSize.Large |@maybe> console.log(%);',
      "src/other.ts": "export const other = 1 |> %;",
    });
    expect(pipeTsc("--build")).toMatchObject(FINE);
    expect(node("out/main.js")).toBe("7\n");
    expect(pipeTsc("--build", "--listEmittedFiles")).toMatchObject(FINE);

    project.write(library(8));
    expect(pipeTsc("--build", "--listEmittedFiles").output.match(/\w+\.js$/gm)).toEqual([
      "index.js",
      "main.js",
    ]);
    expect(node("out/main.js")).toBe("8\n");
  });

  test("the entry's options reach the output, also in an incremental build", () => {
    create({ "src/a.ts": "export const a = 5 |@maybe> ^^ % 2;" });
    for (const runtimeModule of ["one", "another"]) {
      const plugins = [{ name: "pipe-adverbs/typescript", topicToken: "^^", runtimeModule }];
      project.write({ "tsconfig.json": { compilerOptions: { ...OPTIONS, incremental: true, plugins } } });
      expect(pipeTsc()).toMatchObject(FINE);
      expect(project.read("out/a.js")).toContain(`require("${runtimeModule}")`);
    }
  });

  // TypeScript 7 has neither ES5 nor `outFile`.
  (version.startsWith("7") ? test.skip : test)("scripts share globals in one ES5 file", () => {
    const first = "const enum Size { Large = 7 }\nvar set = new Set<number>([Size.Large]) |> %.add(8);";
    const second = "(set |@each> [% + Size.Large]) |> console.log(Array.from(%));";
    const options = {
      target: "es5",
      module: "none",
      moduleResolution: "classic",
      outFile: "out/all.js",
      outDir: undefined,
      sourceMap: true,
      ignoreDeprecations: version === "6" ? "6.0" : undefined,
      plugins: [{ name: "pipe-adverbs/typescript", runtime: "global" }],
    };
    create({ "src/a.ts": first, "src/b.ts": second }, options);
    expect(pipeTsc()).toMatchObject(FINE);
    expect(node("--require", "pipe-adverbs/runtime/global", "out/all.js")).toBe("[ 14, 15 ]\n");
    expectMapped(project.read("out/all.js"), JSON.parse(project.read("out/all.js.map")), second, "console");
  });

  test("the conformance cases pass", () => {
    const cases = validCases.map(({ filename, source }, i) => [
      `src/${i}-${filename}`,
      source.replace(/@pipe-adverbs\//g, "pipe-adverbs/"),
    ]);
    const files = { ...Object.fromEntries(cases), "run.cjs": RUN_CASES, "package.json": { type: "module" } };
    create(files, { allowJs: true, noCheck: true, jsx: "react", jsxFactory: "h" });
    expect(pipeTsc()).toMatchObject(FINE);
    expect(node("run.cjs")).toBe(`${cases.length}\n`);
  });
});
