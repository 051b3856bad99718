// Which files stop a build that makes declarations. test/installed/libraries.test.js has the real tools.
const pipes = require("@pipe-adverbs/bundlers/rollup");
const { linkedProject } = require("../../../test/support/project");

const INFERRED = "export const size = (text?: string) => text |@maybe> %.length;";
const STATED = "export function size(text?: string): number | undefined { return text |@maybe> %.length; }";
const DERAILING = `export class Box {
  size(text?: string): number | undefined { return in @maybe { const { length } =* text; return length; }; }
  pair(text?: string): object { return Object({ a: text |@maybe: t> t, b() {} }); }
  lost(): void {}
}`;
const EXPORTS_IT = `export * from "./size.js";`;
const HIDES_IT = `import { size } from "./size.js"; export const has = (text: string): boolean => !size(text);`;

const project = linkedProject();
afterAll(project.remove);

let count = 0;

/** The name of the file that stops a build, in which those plugins follow ours. */
function stoppedBy(files, names, options, hooks = { transform() {}, load() {} }) {
  const folder = String(count++);
  for (const [name, text] of Object.entries({ "tsconfig.json": {}, ...files }))
    project.write({ [`${folder}/${name}`]: text });
  const plugin = pipes(options);
  const plugins = [plugin, ...names.map((name) => ({ name, ...hooks }))];
  try {
    plugin.buildStart.call({}, { input: [project.path(folder, "index.ts")], plugins });
  } catch ({ message }) {
    return /([\w.]+) has pipes.*pipe-tsc --emitDeclarationOnly/.exec(message)?.[1] ?? message;
  }
}

const library = (index, size, more) => ({ "index.ts": index, "size.ts": size, ...more });
const withOptions = (compilerOptions) => ({ "tsconfig.json": { compilerOptions } });

test.each([
  ["an export", library(EXPORTS_IT, INFERRED)],
  ["a type inferred from it", library(`import { size } from "./size"; export const n = size();`, INFERRED)],
  ["an import of types", library(`export type Size = typeof import("./size").size;`, INFERRED)],
  ["`paths`", library(`export * from "@/size";`, INFERRED, withOptions({ paths: { "@/*": ["./*"] } }))],
  ["a context function", library(EXPORTS_IT, "export @maybe function id(n?: 1) { const m =* n; return m; }")],
  ["a pipe that derails the parser", library(EXPORTS_IT, DERAILING)],
  ["a byte-order mark and CRLF", library(EXPORTS_IT, `\uFEFF\r\n${INFERRED}\r\n`)],
])("a bundle of declarations is refused for %s", (_, files) => {
  expect(stoppedBy(files, ["dts"])).toBe("size.ts");
});

test.each([
  ["only a string that looks like a pipe", library(EXPORTS_IT, `export const size = () => "|>".length;`)],
  ["stated types", library(EXPORTS_IT, STATED)],
  ["a pipe that nothing exports", library(EXPORTS_IT, "const n = 1 |> % + 1; export const m: number = n;")],
  ["a file behind stated types", library(HIDES_IT, INFERRED)],
  ["a file that nothing imports", library("export const n = Number();", INFERRED)],
])("a bundle of declarations is made with %s", (_, files) => {
  expect(stoppedBy(files, ["dts"])).toBeUndefined();
});

test("a tool that declares each file is refused for one behind stated types, and for a component", () => {
  expect(stoppedBy(library(HIDES_IT, INFERRED), ["unplugin-dts"])).toBe("size.ts");
  const files = {
    "index.ts": `export { default } from "./Size.vue";`,
    "Size.vue": `<script setup lang="ts">defineExpose({ n: 1 |> % + 1 });</script>`,
  };
  expect(stoppedBy(files, ["unplugin-dts"])).toBe("Size.vue");
});

test("JavaScript counts only where TypeScript reads it", () => {
  const files = { "index.ts": EXPORTS_IT, "size.js": INFERRED.replace("?: string", "") };
  const allowed = { ...files, ...withOptions({ allowJs: true }) };
  expect(stoppedBy(files, ["dts"])).toBeUndefined();
  expect(stoppedBy(allowed, ["dts"])).toBe("size.js");
  expect(stoppedBy({ ...allowed, "size.d.ts": "export const size: Function;" }, ["dts"])).toBeUndefined();
});

test("the check follows the plugin's options, and needs a maker of declarations", () => {
  const files = library(EXPORTS_IT, INFERRED.replace("%", "^^"));
  expect(stoppedBy(files, ["dts"], { topicToken: "^^" })).toBe("size.ts");
  expect(stoppedBy(files, ["commonjs", "typescript"], { topicToken: "^^" })).toBeUndefined();
});

test("a plugin that has a maker's name but reads no file is no maker", () => {
  const files = library(EXPORTS_IT, INFERRED, withOptions({ declaration: true }));
  expect(stoppedBy(files, ["typescript"])).toBe("size.ts");
  expect(stoppedBy(files, ["dts", "typescript"], {}, { closeBundle() {} })).toBeUndefined();
});
