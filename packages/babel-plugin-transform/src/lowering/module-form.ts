// Babel takes every file for an ES module by default, so only the file itself and its host can tell what it is.
import type { BabelFile } from "@babel/core";
import {
  COMMONJS_NAMES,
  formatOfExtension,
  hasCommonJsSyntax,
  hasModuleSyntax,
  type ModuleFormat,
} from "@pipe-adverbs/parser/meaning";

/** Whether the file is an ES module for certain. Any other may run as a script, where a variable at the top level is a global. */
export function isSurelyModule({ ast: { program }, opts }: BabelFile, format?: ModuleFormat): boolean {
  const isDeclared = (format ?? formatOfExtension(opts.filename ?? "")) === "module";
  return program.sourceType === "module" && (isDeclared || hasModuleSyntax(program));
}

/** How the file loads the runtime. An added `import` would break a CommonJS file. */
export function moduleForm(file: BabelFile, format?: ModuleFormat): "import" | "require" {
  const { program } = file.ast;
  const isCommonJs =
    program.sourceType !== "module" ||
    (format ?? formatOfExtension(file.opts.filename ?? "")) === "commonjs" ||
    COMMONJS_NAMES.some((name) => file.scope.hasGlobal(name)) ||
    callerRunsCommonJs(file) ||
    hasCommonJsSyntax(program);
  return isCommonJs && !isSurelyModule(file, format) ? "require" : "import";
}

/** Jest says so. @babel/register and @babel/node only ever hook `require`, and say nothing. */
export function callerRunsCommonJs({ opts: { caller } }: BabelFile): boolean {
  return (
    caller?.supportsStaticESM === false || ["@babel/register", "@babel/node"].includes(caller?.name ?? "")
  );
}
