import { types as t, type BabelFile } from "@babel/core";

/**
 * Whether a file loads the runtime with `import` or `require`. Babel takes every file for a module by
 * default, and an added `import` would break one that is CommonJS.
 */
export function moduleForm({ ast: { program }, opts, scope }: BabelFile): "import" | "require" {
  if (program.sourceType !== "module") return "require";
  if (program.body.some(isModuleSyntax) || /\.m[jt]sx?$/.test(opts.filename ?? "")) return "import";
  const isCommonJs =
    /\.c[jt]sx?$/.test(opts.filename ?? "") ||
    ["require", "module", "exports"].some((name) => scope.hasGlobal(name)) ||
    program.body.some(({ type }) => type === "TSExportAssignment");
  return isCommonJs && !program.extra?.topLevelAwait ? "require" : "import";
}

function isModuleSyntax(node: t.Statement): boolean {
  if (t.isImportDeclaration(node)) return node.importKind !== "type" && node.importKind !== "typeof";
  return t.isExportDeclaration(node) && node.exportKind !== "type";
}
