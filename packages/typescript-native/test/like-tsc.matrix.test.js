// What pipe-tsc does itself on TypeScript 7, against the real tsc on a twin project without pipes.
const { execFile } = require("node:child_process");
const { existsSync, readdirSync, rmSync, statSync, symlinkSync, utimesSync } = require("node:fs");
const { linkedProject } = require("../../../test/support/project");
const { PIPE_TSC, errorsIn, pipeTsc, tsconfig, watch } = require("../../typescript/test/support/cases");
const { NATIVE_VERSIONS, withTypeScript } = require("./versions");

const EMITTING = { noEmit: false, outDir: "out", noUnusedLocals: false };
const FINE = { status: 0, output: "" };

/** Its typed text has errors that are untrue of it. */
const WITH_FALSE_ERROR = "export const one = 1\n  // @ts-expect-error\n  |> %.size;";

let projects = [];
function create(version, files, options) {
  const project = withTypeScript(
    version,
    linkedProject({ "tsconfig.json": tsconfig({ ...EMITTING, ...options }), ...files }),
  );
  projects.push(project);
  return project;
}
afterEach(() => {
  for (const project of projects) project.remove();
  projects = [];
});

const tsc = (project, ...flags) =>
  project.run(process.execPath, ["node_modules/typescript/bin/tsc", ...flags]);
const written = (project) => (existsSync(project.path("out")) ? readdirSync(project.path("out")).sort() : []);

describe.each(NATIVE_VERSIONS)("TypeScript %s", (version) => {
  const mistakes = (line) => ({
    "a.ts": `\uFEFF${line}\r\nconst é = "😀"; const a: { b: 1 } = { b: "😀" };\t\r\nconst f: () => 1 = () => "";\r\nf({\r\n\r\n\r\n\r\n});`,
    "b.ts": 'import "./a";\nimport "./missing";',
  });

  test("finds the imports that pipes hide from its parser, and those that they lead to", () => {
    const hiding = (request) => `export const half = 4 |> % / 2, other = await import("${request}"); 1 / 2;`;
    const project = create(version, {
      "package.json": { type: "module" },
      "tsconfig.json": { ...tsconfig({ noUnusedLocals: false }), files: ["src/a.ts"], include: [] },
      "src/a.ts": `${hiding("../lib/b.js")}\nother.other.size.missing;`,
      "lib/b.ts": hiding("sizes"),
      "node_modules/sizes/package.json": { types: "main.d.ts" },
      "node_modules/sizes/main.d.ts": "export const size: number;",
    });
    expect(errorsIn(pipeTsc(project).output)).toMatchObject([{ file: "src/a.ts", line: 2, code: 2339 }]);
  });

  test.each([[[]], [["--pretty", "--noEmit"]], [["--noEmitOnError"]], [["-b", "--pretty", "--declaration"]]])(
    "prints, writes and exits as tsc does, given %j",
    (flags) => {
      const [piped, plain] = [WITH_FALSE_ERROR, "export const one = 1\n\n;"].map((line) =>
        create(version, mistakes(line)),
      );
      const [ours, theirs] = [pipeTsc(piped, ...flags), tsc(plain, ...flags)];
      expect(theirs.output).toContain("TS2554");
      expect(ours).toEqual(theirs);
      expect(written(piped)).toEqual(written(plain));
    },
  );

  test("a project without pipes gets tsc itself", () => {
    const project = create(version, { "a.ts": 'export const a: number = "x |> y";' });
    expect(pipeTsc(project, "--locale", "de")).toEqual(tsc(project, "--locale", "de"));
  });

  test("an error that is untrue of the source stops nothing", () => {
    const config = (references) => ({
      ...tsconfig({ ...EMITTING, composite: true, noEmitOnError: true }),
      references,
    });
    const project = create(version, {
      "lib/tsconfig.json": config(),
      "lib/index.ts": WITH_FALSE_ERROR,
      "app/tsconfig.json": config([{ path: "../lib" }]),
      "app/main.ts": 'export { one } from "../lib/index";',
    });
    expect(pipeTsc(project, "-b", "app", "--dry").output.match(/would build/g)).toHaveLength(2);
    expect(existsSync(project.path("lib/out"))).toBe(false);
    expect(pipeTsc(project, "-b", "app", "--stopBuildOnErrors")).toMatchObject(FINE);
    expect(project.read("app/out/main.d.ts")).toContain("export { one }");
    expect(pipeTsc(project, "-b", "app", "--verbose").output.match(/is up to date/g)).toHaveLength(2);

    project.write({ "lib/index.ts": "export const two: string = 1 |> %;" });
    const { output } = pipeTsc(project, "-b", "app", "--stopBuildOnErrors");
    expect(errorsIn(output)).toMatchObject([{ file: "lib/index.ts", code: 2322 }]);
    expect(pipeTsc(project, "-b", "app", "--clean")).toMatchObject(FINE);
    expect(existsSync(project.path("app/out/main.js"))).toBe(false);
  });
});

test("follows links, paths and absolute paths, and writes no typed text", () => {
  const project = create("7.1", {
    "shared/package.json": { name: "shared", exports: "./index.ts" },
    "shared/index.ts": "export const size = 'a' |@maybe> %.length;",
    "node_modules/base/tsconfig.json": tsconfig({
      plugins: [{ name: "pipe-adverbs/typescript", optimize: false }],
    }),
    "node_modules/untyped/index.js": "",
    "src/lib/text.js": "export const text = 1 |@maybe> String(%);",
    "src/main.ts":
      'import { size } from "shared";\nimport { text } from "@/text";\nimport u from "untyped";\nu(size.length, text.size);',
  });
  symlinkSync(project.path("shared"), project.path("node_modules/shared"), "junction");
  const paths = { "@/*": [project.path("src/lib/*")] };
  const compilerOptions = { ...EMITTING, allowJs: true, rootDir: "src", outDir: project.path("out"), paths };
  project.write({ "tsconfig.json": { extends: "base", compilerOptions, files: ["src/main.ts"] } });
  const { output } = pipeTsc(project);
  expect(errorsIn(output).map(({ line, code }) => [line, code])).toEqual([
    [3, 7016],
    [4, 2339],
    [4, 2339],
  ]);
  expect(output).not.toContain("pipe-tsc-");
  expect(project.read("out/lib/text.js")).toContain("maybe(1,");
});

test("the cache goes by content, and restores only outputs that have a source", () => {
  const project = create("7.1", {
    "a.ts": "export const a = 1 |> % + 1;",
    "b.ts": "export const b = 1 |> %;",
  });
  expect(pipeTsc(project)).toMatchObject(FINE);
  const { atime, mtime } = statSync(project.path("a.ts"));
  project.write({ "a.ts": "export const a = 1 |> % + 7;" });
  utimesSync(project.path("a.ts"), atime, mtime);
  expect(pipeTsc(project)).toMatchObject(FINE);
  expect(project.read("out/a.js")).toContain("+ 7");

  for (const path of ["out", "b.ts"]) rmSync(project.path(path), { recursive: true });
  expect(pipeTsc(project)).toMatchObject(FINE);
  expect(written(project)).toEqual(["a.js"]);
});

test("two runs at once give the same as one", async () => {
  const project = create("7.1", { "a.ts": "export const a = 1\n  |> %.size;" });
  const run = () =>
    new Promise((resolve) =>
      execFile(process.execPath, [PIPE_TSC], { cwd: project.path() }, (_, stdout) => resolve(stdout)),
    );
  for (const output of await Promise.all([run(), run()])) {
    expect(errorsIn(output)).toMatchObject([{ file: "a.ts", line: 2, code: 2339 }]);
  }
  expect(written(project)).toEqual(["a.js"]);
});

test("an error in a declaration is not hidden by one that is untrue", () => {
  const source = `${WITH_FALSE_ERROR}\nexport const a = new (class { private b = 1; })();`;
  const { output } = pipeTsc(create("7.1", { "a.ts": source }), "--noEmit", "--declaration");
  expect(errorsIn(output)).toMatchObject([{ line: 4, code: 4094 }]);
});

test("compiles files that the command line names", () => {
  const project = create("7.1", { "src/a.ts": "export const a = 1\n  |> %.size;" });
  const { output } = pipeTsc(
    project,
    "--ignoreConfig",
    "--lib",
    "es2022",
    "--sourceMap",
    "src/a.ts",
    "--outDir",
    "out",
  );
  expect(errorsIn(output)).toMatchObject([{ file: "src/a.ts", line: 2, column: 8 }]);
  expect(written(project)).toEqual(["a.js", "a.js.map"]);
});

test.each([
  [["--generateTrace", "trace"], "cannot take --generateTrace"],
  [["--watch", "--nonsense"], "TS5023"],
])("refuses %j", (flags, message) => {
  const project = create("7.1", { "a.ts": "1 |> %;" });
  expect(pipeTsc(project, ...flags)).toMatchObject({ status: 1, output: expect.stringContaining(message) });
  expect(written(project)).toEqual([]);
});

test("says which versions it knows, of one whose compiler has moved", () => {
  const project = linkedProject({
    "node_modules/typescript/package.json": { name: "typescript", version: "8.0.0" },
  });
  projects.push(project);
  expect(pipeTsc(project)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cannot use typescript 8\.0\.0.*7\.1/),
  });
});

test("--watch follows files that gain a pipe, appear and go", async () => {
  const project = create("7.1", { "a.ts": "export const a = 1;" });
  const { nextReport, stop } = watch(project);
  try {
    expect(await nextReport()).toEqual([]);
    project.write({ "a.ts": "export const a = 1 |> % + 5;" });
    expect(await nextReport()).toEqual([]);
    expect(project.read("out/a.js")).toContain("+ 5");
    project.write({ "new/b.ts": "1\n  |> %.size;" });
    expect(await nextReport()).toMatchObject([{ file: "new/b.ts", line: 2, column: 8 }]);
    rmSync(project.path("new"), { recursive: true });
    expect(await nextReport()).toEqual([]);
  } finally {
    stop();
  }
});
