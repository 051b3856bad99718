// Shows that each rule about imports in eslint.config.mjs can fail, on a made-up copy of the repository.
const { ROOT, linkedProject, projectAt } = require("./support/project");

const LAYER = "no-restricted-syntax";
const CIRCLE = "import-x/no-cycle";
const MAY_REQUIRE = "/* eslint-disable @typescript-eslint/no-require-imports */";

const CASES = [
  ["compile/src/allowed.ts", `import "@pipe-adverbs/parser/internal";`],
  ["parser/src/upwards.ts", `import "@pipe-adverbs/compile";`, LAYER],
  ["parser/src/type.ts", `export type { A } from "@pipe-adverbs/compile";`, LAYER],
  ["parser/src/type-query.ts", `export type A = typeof import("@pipe-adverbs/compile");`, LAYER],
  ["parser/src/lazy.ts", `import("@pipe-adverbs/compile");`, LAYER],
  ["parser/src/required.js", `require("@pipe-adverbs/compile");`, LAYER],
  ["parser/src/root.ts", `import "pipe-adverbs/compile";`, LAYER],
  ["parser/src/path.ts", `import "../../compile/src/allowed";`, LAYER],
  ["unlisted/src/index.ts", `import "@pipe-adverbs/parser";`, LAYER],
  ["runtime/src/node.ts", `import "node:util";`, LAYER],
  ["typed-text/src/typescript.ts", `export type { Node } from "typescript";`, LAYER],
  ["typed-text/src/volar.ts", `export * from "@volar/language-core";`, LAYER],
  ["runtime/src/a.ts", `import { b } from "./b.js"; export const a = () => b;`, CIRCLE],
  ["runtime/src/b.ts", `import { a } from "./a.js"; export const b = () => a;`, CIRCLE],
  ["eject/src/a.ts", `import type { B } from "./b"; export type A = B[];`, CIRCLE],
  ["eject/src/b/index.ts", `export type { C as B } from "../c";`, CIRCLE],
  ["eject/src/c.ts", `import { type A } from "./a"; export type C = A[];`, CIRCLE],
  ["eject/src/lazy.ts", `${MAY_REQUIRE}\nexport const load = () => require("./loaded");`, CIRCLE],
  ["eject/src/loaded.ts", `export { load } from "./lazy";`],
  ["eject/src/inline.ts", `export type A = import("./a").A;`, LAYER],
  ["eject/src/outside.ts", `export type { A } from "./a";`],
];

test("the linter reports forbidden imports and circles, and no others", () => {
  const project = linkedProject({
    "eslint.config.mjs": projectAt(ROOT).read("eslint.config.mjs"),
    ...Object.fromEntries(CASES.map(([file, source]) => [`packages/${file}`, source])),
  });
  const { stdout } = project.run("eslint", ["--format", "json", "packages"]);
  project.remove();
  const reports = JSON.parse(stdout).map(({ filePath, messages }) => [
    filePath.replaceAll("\\", "/").split("/app/packages/")[1],
    messages.map(({ ruleId }) => ruleId).join(),
  ]);
  expect(Object.fromEntries(reports)).toEqual(
    Object.fromEntries(CASES.map(([file, , rule = ""]) => [file, rule])),
  );
});
