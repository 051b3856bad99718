const { existsSync, readdirSync } = require("node:fs");
const { SourceMap } = require("node:module");
const { linkedProject } = require("../../../test/support/project");
const { withTypeScript } = require("../../typescript-native/test/versions");
const { errorsIn, marked, pipeTsc, tsconfig, watch } = require("./support/cases");

const PIPELINE = "export const sizes = ['a'] |@each> [%.length];\n";
const EMITTING = { noEmit: false, outDir: "out" };

let project;
const createOn6 = (files, options) =>
  (project = linkedProject({ "tsconfig.json": tsconfig(options), ...files }));
afterEach(() => project.remove());

describe("without pipes, it does as tsc does", () => {
  test.each([[[]], [["--noEmit", "--pretty"]], [["--nonsense"]]])("given %j", (flags) => {
    createOn6({ "a.ts": 'export const a: number = "x |> y";', "b.ts": 'import "./c"; let b;' }, EMITTING);
    const ours = pipeTsc(project, ...flags);
    expect(existsSync(project.path("out/a.js"))).toBe(flags.length === 0);
    expect(ours.output).toContain("error");
    expect(ours).toEqual(project.run("tsc", flags));
  });
});

describe.each(["6", "7.1"])("TypeScript %s", (version) => {
  const create = (files, options) =>
    version === "6" ? createOn6(files, options) : withTypeScript(version, createOn6(files, options));

  test("exits with 0 and says nothing about a correct project", () => {
    create({ "a.ts": PIPELINE }, { skipLibCheck: false });
    expect(pipeTsc(project)).toMatchObject({ status: 0, output: "" });
  });

  test("shows the source under --pretty, after a byte order mark too", () => {
    create({ "a.ts": "\uFEFF1\n  |> %.size;" });
    const { status, output } = pipeTsc(project, "--pretty");
    expect(status).toBe(2);
    expect(output).toContain("a.ts:2:8 - error TS2339");
    expect(output).toContain("2   |> %.size;\n         ~~~~\n");
  });

  test("checks JavaScript and JSX", () => {
    const files = {
      "a.js": marked("/** @type {string[]} */ (JSON.parse('')) |@Adverb.each: s> [s.‸size];"),
      "b.jsx": marked("1 |@maybe> <b>|@a {%.‸size}</b>;"),
      "c.tsx": marked("1 |> <b id={%.‸size} />;"),
      "d.cjs": marked("module.exports = async () => 1 |@maybe> (await [%]).‸size;"),
    };
    const sources = Object.entries(files).map(([file, { source }]) => [file, source]);
    create(
      { ...Object.fromEntries(sources), "unchecked.js": "// @ts-nocheck\n// @ts-expect-error\n1 |> %.size;" },
      { checkJs: true, jsx: "preserve", noImplicitAny: false },
    );
    expect(errorsIn(pipeTsc(project).output)).toMatchObject(
      Object.entries(files).map(([file, { line, column }]) => ({ file, line, column, code: 2339 })),
    );
  });

  test("reports syntax errors once each, and in TypeScript's words where it has some", () => {
    const expected = [
      ["1 |@maybe> ‸2;", "never uses the topic"],
      ["1 |@‸> %;", "Expected an adverb"],
      ["1 |@maybe: n ‸n;", "Expected `>`"],
      ["1 |> %;\n‸% + 1;", "only in the body of a step"],
      ["1 |> (‸% = 2);", "read-only"],
      ["‸{\n  a: 1,\n  b: 2,\n} |> String(%);", "Add parentheses"],
      ["function f() {\n  ‸{\n    ...a,\n    b() {},\n  }\n  |@maybe> %.b;\n}", "Add parentheses"],
      ["const f = () => ‸{\n  a: 1,\n  b: 2\n} |> String(%);", "Add parentheses"],
      ["1 |> %.‸;", "Identifier expected."],
      ["1 |> %;\nconst a = ‸;", "Expression expected."],
    ].map(([text, message], i) => ({ file: `a${i}.ts`, message, ...marked(text) }));
    create(Object.fromEntries(expected.map(({ file, source }) => [file, source])));
    expect(errorsIn(pipeTsc(project).output)).toMatchObject(
      expected.map(({ file, line, column, message }) => ({
        file,
        line,
        column,
        message: expect.stringContaining(message),
      })),
    );
  });

  test("refuses a call of super that would come after the properties are set", () => {
    const expected = [
      "constructor(public a: number) { a |@maybe> ‸super(%); }",
      "constructor(public a: number) { if (a) a |> ‸super(%); else super(0); }",
      "constructor(public a: number) { const self = a |> ‸super(%); }",
      "a = 1; constructor() { 1 |@maybe> ‸super(%); }",
      "#a() {} constructor() { 1 |> [‸super(%)]; }",
    ].map((members, i) => ({ file: `a${i}.ts`, ...marked(`export class A extends Array {\n${members} }`) }));
    const files = Object.fromEntries(expected.map(({ file, source }) => [file, source]));
    const fine = "export class A extends Array { static a = 1; constructor() { 1 |@maybe> super(%); } }";
    create({ ...files, "fine.ts": fine }, { ...EMITTING, target: "es2020", noCheck: true });
    expect(errorsIn(pipeTsc(project).output)).toMatchObject(
      expected.map(({ file, line, column }) => ({
        file,
        line,
        column,
        message: expect.stringContaining("`super(input |> …)`"),
      })),
    );
    expect(readdirSync(project.path("out"))).toEqual(["fine.js"]);
  });

  describe("declarations alone", () => {
    test("writes declarations, and maps them to the source", () => {
      create(
        { "a.ts": `${PIPELINE}export const last = 1;` },
        { ...EMITTING, declaration: true, declarationMap: true },
      );
      expect(pipeTsc(project, "--emitDeclarationOnly")).toMatchObject({ status: 0, output: "" });
      expect(project.read("out/a.d.ts")).toContain("const sizes: Generator<number, undefined, unknown>;");
      const map = new SourceMap(JSON.parse(project.read("out/a.d.ts.map")));
      expect(map.findEntry(1, 21)).toMatchObject({ originalLine: 1, originalColumn: 13 });
      expect(existsSync(project.path("out/a.js"))).toBe(false);
    });

    test.each(["--noEmit", "--emitDeclarationOnly"])("places errors in declarations under %s", (flag) => {
      const { source, line, column } = marked(
        "1 |> %;\nexport const ‸a = 1 |> new (class { private b = %; })();",
      );
      create({ "a.ts": source }, { ...EMITTING, declaration: true, noUnusedLocals: false });
      expect(errorsIn(pipeTsc(project, flag).output)).toMatchObject([{ line, column, code: 4094 }]);
    });
  });

  describe("topicToken", () => {
    const plugins = (entry) => ({ plugins: [{ name: "pipe-adverbs/typescript", ...entry }] });

    test("comes from the plugin's entry", () => {
      create({ "a.ts": "[1].at(0) |> ^^.toFixed(^^! % 2);" }, plugins({ topicToken: "^^" }));
      expect(errorsIn(pipeTsc(project).output)).toMatchObject([
        { column: 14, message: "'^^' is possibly 'undefined'." },
      ]);
    });

    test.each([
      [{ topicToken: "$" }, 'must be one of "%", "^", "^^", "@@", "#"'],
      [{ topic: "^" }, 'no option "topic"'],
    ])("refuses %j", (entry, message) => {
      create({ "a.ts": "1 |> ^;" }, { ...EMITTING, ...plugins(entry) });
      expect(pipeTsc(project)).toMatchObject({ status: 1, output: expect.stringContaining(message) });
      expect(existsSync(project.path("out"))).toBe(false);
    });
  });

  test("--incremental gives the same errors from its cache", () => {
    create({ "a.ts": "1\n  |> %.size;" }, { incremental: true });
    const { output } = pipeTsc(project, "--pretty");
    expect(output).toContain("a.ts:2:8");
    expect(pipeTsc(project, "--pretty").output).toBe(output);
  });
});

test("--watch follows a file that gains a pipe", async () => {
  createOn6({ "a.ts": "export const a = 1;", "b.ts": 'import { a } from "./a"; a.toFixed();' }, EMITTING);
  const { nextReport, stop } = watch(project);
  try {
    expect(await nextReport()).toEqual([]);
    project.write({ "a.ts": "export const a = 1\n  |> [%, %.size];" });
    expect(await nextReport()).toMatchObject([{ file: "a.ts", line: 2, column: 12 }, { file: "b.ts" }]);
    project.write({ "a.ts": "export const a = 1 |> % + 1;" });
    expect(await nextReport()).toEqual([]);
    const script = 'import { a } from "./out/a.js"; console.log(a);';
    project.write({ "out/package.json": { type: "module" } });
    expect(project.run(process.execPath, ["--input-type=module", "--eval", script]).output).toBe("2\n");
  } finally {
    stop();
  }
});
