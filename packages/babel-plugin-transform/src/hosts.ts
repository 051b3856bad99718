// What the plugin must do for the tools that run Babel.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { formatOfFile, visitChildren } from "@pipe-adverbs/parser/meaning";
import type { HostFacts } from "./compile-file";
import { isInstrumented } from "./derivation/coverage";
import { callerRunsCommonJs } from "./lowering/module-form";

/**
 * A file under `"type": "module"` is an ES module, though it mentions `module` or `require`. The reverse
 * does not hold, since a bundler or a preset may read `import` in any file.
 */
export function factsUnderBabel(file: BabelFile): HostFacts {
  const { filename } = file.opts;
  const canRead = filename && typeof process === "object" && "getBuiltinModule" in process;
  return canRead && !callerRunsCommonJs(file) && formatOfFile(filename) === "module"
    ? { format: "module" }
    : {};
}

/**
 * Metro maps each function to a name, and throws at one that has no position. Other hosts must not get
 * these positions, because coverage tools would count our functions as the user's.
 */
export function locateFunctionsForMetro(file: BabelFile): void {
  if (file.opts.caller?.name !== "metro" || isInstrumented(file)) return;
  (function locate(node: t.Node, around: t.Node["loc"]): void {
    if (t.isFunction(node)) node.loc ??= around;
    visitChildren(node, (child) => locate(child, node.loc ?? around));
  })(file.ast.program, undefined);
}
