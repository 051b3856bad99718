// cli.matrix.test.js has the cases that each need a run of their own.
const { readdirSync } = require("node:fs");
const { linkedProject } = require("../../../test/support/project");
const { PIPE_TSC, errorsIn, pipeTsc, tsconfig } = require("./support/cases");

const EMITTING = { noEmit: false, outDir: "out", noUnusedLocals: false, lib: ["es2020"] };

let project;
const create = (files, options) =>
  (project = linkedProject({
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig({ ...EMITTING, ...options }),
    ...files,
  }));
afterEach(() => project.remove());

/** Makes each of three stages throw for a file that names it. */
const PLANT_CRASHES = `
const plant = (module, name, word, textOf) => {
  const exported = require("./node_modules/pipe-adverbs/dist/packages/" + module);
  const original = exported[name];
  exported[name] = (...args) => {
    if (textOf(...args).includes("const " + word)) throw new TypeError("planted in " + word);
    return original(...args);
  };
};
plant("typed-text/dist/steps/parts.js", "input", "writing", (writer) => writer.file.source);
plant("typed-text/dist/diagnostics/reports.js", "typeErrors", "wording", (lowered) => lowered.source);
plant("compile/dist/compile.js", "compile", "compiling", (code) => code);
`;

test("a crash of ours names its file, and the other files are checked and written", () => {
  create({
    "plant.cjs": PLANT_CRASHES,
    "a.ts":
      "export const writing = 1\n  |> % + 1;\nexport @maybe function f(a?: 1) { const b =* a; return b; }",
    "b.ts": "export const wording = 1 |> % + 1;",
    "c.ts": "export const compiling = 1 |> % + 1;",
    "d.ts": 'import { f, writing } from "./a";\nf(1) + writing.toFixed() |> %.missing;\nf(2);',
  });
  const { status, output } = project.run(process.execPath, ["--require", "./plant.cjs", PIPE_TSC]);
  const crash = (word) => ({
    code: 100003,
    message: expect.stringContaining(`TypeError: planted in ${word}`),
  });
  expect(errorsIn(output)).toMatchObject([
    { file: "a.ts", line: 2, column: 3, ...crash("writing") },
    { file: "b.ts", ...crash("wording") },
    { file: "c.ts", ...crash("compiling") },
    { file: "d.ts", line: 3, code: 2345 },
  ]);
  expect(status).toBe(1);
  expect(readdirSync(project.path("out"))).toEqual(["b.js", "d.js"]);
});

test("compiled code that TypeScript cannot parse is an error, and is not written", () => {
  create({
    "plant.cjs": `
      const compiler = require("./node_modules/pipe-adverbs/dist/packages/compile/dist/compile.js");
      const { compile } = compiler;
      compiler.compile = (...args) => {
        const result = compile(...args);
        return { ...result, code: result.code.replace("(77)", "(77]") };
      };`,
    "a.ts": "export const first = 1;\nexport const second = Math.abs(77) |> % + 1;",
    "b.ts": "export const third = 1 |> % + 1;",
  });
  const { output } = project.run(process.execPath, ["--require", "./plant.cjs", PIPE_TSC]);
  expect(errorsIn(output)).toMatchObject([
    { file: "a.ts", line: 2, message: expect.stringContaining("cannot read the code that this compiles to") },
  ]);
  expect(readdirSync(project.path("out"))).toEqual(["b.js"]);
});

test("an adverb from the runtimeModule narrows, and super(%) runs before the properties are set", () => {
  const main = `import { maybe } from "./runtime.js";
    declare const console: { log(value: unknown): void };
    export const size = (user?: { name: string }) => ((user |@maybe> %.name) ? user.name.length : 0);
    class Base { constructor(public z: number) {} }
    class WithParameter extends Base { constructor(public a: number) { a + 1 |> super(%); } }
    class WithField extends Base { b = this.z; constructor() { 1 |> % + 2 |> super(%); } }
    console.log(JSON.stringify([size({ name: "Al" }), new WithParameter(1), new WithField()]));`;
  const plugins = [{ name: "pipe-adverbs/typescript", runtimeModule: "./runtime.js" }];
  create(
    { "runtime.ts": 'export * from "pipe-adverbs/runtime";', "main.ts": main },
    { target: "es2020", plugins },
  );
  expect(pipeTsc(project)).toMatchObject({ status: 0, output: "" });
  expect(project.run(process.execPath, ["out/main.js"]).output).toBe('[2,{"z":2,"a":1},{"z":3,"b":3}]\n');
});
