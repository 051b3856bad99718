import { resolve } from "node:path";
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { isSurelyModule, moduleForm } from "@pipe-adverbs/babel-plugin-transform/internal";
import { COMMONJS_NAMES, formatOfFile } from "@pipe-adverbs/parser/meaning";

/** How a file loads others. "unknown" gets an `import` too, but may be a classic script. */
export type ImportStyle = "import" | "require" | "import equals" | "unknown";

export function importStyleOf(file: BabelFile, isTyped: boolean): ImportStyle {
  const format = formatOfFile(resolve(file.opts.filename!));
  if (format === "module" || isSurelyModule(file)) return "import";
  // TypeScript compiles an `import` for a CommonJS package, so there only the file's own signs count.
  if (moduleForm(file, isTyped ? undefined : format) === "import") return "unknown";
  if (!isTyped) return "require";
  // `require` has a type only where the project has declared one.
  const isDeclared = COMMONJS_NAMES.some((name) => file.scope.hasGlobal(name));
  const hasExportAssignment = file.ast.program.body.some((node) => t.isTSExportAssignment(node));
  return isDeclared && !hasExportAssignment ? "require" : "import equals";
}
