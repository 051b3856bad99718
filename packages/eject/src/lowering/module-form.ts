import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { isSurelyModule, moduleForm } from "@pipe-adverbs/babel-plugin-transform/internal";
import type { Project } from "../project";

/** How a file loads others. "unknown" gets an `import` too, but may be a classic script. */
export type ModuleForm = "import" | "require" | "import equals" | "unknown";

export function moduleFormOf(file: BabelFile, project: Project, isTyped: boolean): ModuleForm {
  if (isSurelyModule(file)) return "import";
  const filename = file.opts.filename!;
  const type = /\.c[jt]s$/.test(filename) ? "commonjs" : project.packageType(filename);
  if (type === "module") return "import";
  const isCommonJs = moduleForm(file) === "require";
  if (!isTyped) return isCommonJs || type === "commonjs" ? "require" : "unknown";
  if (!isCommonJs) return "unknown";
  // `require` has a type only where the project has declared one.
  const { body } = file.ast.program;
  const isDeclared = ["require", "module", "exports"].some((name) => file.scope.hasGlobal(name));
  return isDeclared && !body.some((node) => t.isTSExportAssignment(node)) ? "require" : "import equals";
}
