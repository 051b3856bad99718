// The signs that a file is an ES module or CommonJS. Each host weighs them with what it knows itself.
import type * as t from "@babel/types";
import { marksOf } from "./marks";
import { isTypeOnly } from "./nodes";

export type ModuleFormat = "module" | "commonjs";

/** The variables that only CommonJS provides. A use of one that the file does not declare is a sign. */
export const COMMONJS_NAMES = ["require", "module", "exports", "__dirname", "__filename"];

export function formatOfExtension(filename: string): ModuleFormat | undefined {
  const letter = /\.([cm])[jt]sx?$/.exec(filename)?.[1];
  return letter ? (letter === "m" ? "module" : "commonjs") : undefined;
}

/** What Node takes a file for: by its extension, or else by the `type` of the nearest package.json, if that has one. */
export function formatOfFile(filename: string): ModuleFormat | undefined {
  return formatOfExtension(filename) ?? packageTypeAbove(filename);
}

function packageTypeAbove(path: string): ModuleFormat | undefined {
  // Node's modules load on use, so that the compiler still bundles for a browser.
  const { readFileSync } = process.getBuiltinModule("node:fs");
  const { basename, dirname, join } = process.getBuiltinModule("node:path");
  const folder = dirname(path);
  if (folder === path || basename(folder) === "node_modules") return undefined;
  try {
    const { type } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8").replace(/^\uFEFF/, ""));
    return type === "module" || type === "commonjs" ? type : undefined;
  } catch (error) {
    // A faulty package.json is for the tool that runs the file to report.
    return error instanceof SyntaxError ? undefined : packageTypeAbove(folder);
  }
}

/** Whether it imports or exports a value, or awaits at the top level. */
export function hasModuleSyntax(program: t.Program): boolean {
  const isSign = (node: t.Node): boolean =>
    /^(Import|Export\w+)Declaration$/.test(node.type) && !isTypeOnly(node);
  return marksOf(program).topLevelAwait === true || program.body.some(isSign);
}

/** Whether it has TypeScript's `export =` or `import name = require(…)`. */
export function hasCommonJsSyntax({ body }: t.Program): boolean {
  return body.some(
    (node) =>
      node.type === "TSExportAssignment" ||
      (node.type === "TSImportEqualsDeclaration" &&
        node.moduleReference.type === "TSExternalModuleReference" &&
        !isTypeOnly(node)),
  );
}
