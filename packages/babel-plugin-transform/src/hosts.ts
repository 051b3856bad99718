// What the plugin must do for the tools that run Babel.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { formatOfFile, visitChildren } from "@pipe-adverbs/parser/meaning";
import { isInstrumented } from "./derivation/coverage";
import { callerRunsCommonJs } from "./lowering/module-form";
import type { HostFacts } from "./lowering/place";

export function factsUnderBabel(file: BabelFile): HostFacts {
  return { format: formatUnderBabel(file), followsNestedSuper: true };
}

/**
 * A file under `"type": "module"` is an ES module, though it mentions `module` or `require`. The reverse
 * does not hold, since a bundler or a preset may read `import` in any file.
 */
function formatUnderBabel(file: BabelFile): "module" | undefined {
  const { filename, sourceType } = file.opts;
  const canRead = filename && typeof process === "object" && "getBuiltinModule" in process;
  if (!canRead || callerRunsCommonJs(file) || formatOfFile(filename) !== "module") return undefined;
  // Babel guesses that a file with no `import` is a script, and the import that we add makes that wrong.
  if (sourceType === "unambiguous") file.ast.program.sourceType = "module";
  return "module";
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
