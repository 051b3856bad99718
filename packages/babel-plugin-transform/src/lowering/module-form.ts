// Babel takes every file for an ES module by default, so only the file itself can tell what it is.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";

const COMMONJS_NAMES = ["require", "module", "exports", "__dirname", "__filename"];

/** Any other file may run as a script, where a variable at the top level is a global. */
export function isSurelyModule({ ast: { program }, opts }: BabelFile): boolean {
  if (program.sourceType !== "module") return false;
  const hasExtension = /\.m[jt]sx?$/.test(opts.filename ?? "");
  return hasExtension || program.extra?.topLevelAwait === true || program.body.some(isModuleSyntax);
}

/** How the file loads the runtime. An added `import` would break a CommonJS file. */
export function moduleForm(file: BabelFile): "import" | "require" {
  const { program } = file.ast;
  const isCommonJs =
    program.sourceType !== "module" ||
    /\.c[jt]sx?$/.test(file.opts.filename ?? "") ||
    COMMONJS_NAMES.some((name) => file.scope.hasGlobal(name)) ||
    callerRunsCommonJs(file) ||
    program.body.some(isCommonJsSyntax);
  return isCommonJs && !isSurelyModule(file) ? "require" : "import";
}

/** Jest says so. @babel/register and @babel/node only ever hook `require`, and say nothing. */
function callerRunsCommonJs({ opts: { caller } }: BabelFile): boolean {
  return (
    caller?.supportsStaticESM === false || ["@babel/register", "@babel/node"].includes(caller?.name ?? "")
  );
}

function isCommonJsSyntax(node: t.Statement): boolean {
  if (t.isTSExportAssignment(node)) return true;
  return (
    t.isTSImportEqualsDeclaration(node) &&
    t.isTSExternalModuleReference(node.moduleReference) &&
    node.importKind !== "type"
  );
}

function isModuleSyntax(node: t.Statement): boolean {
  if (t.isImportDeclaration(node)) return node.importKind !== "type" && node.importKind !== "typeof";
  return t.isExportDeclaration(node) && node.exportKind !== "type";
}
