// Compiled code needs the real runtime, though it loads it by a `require` that Jest controls.
// Under `automock`, that would give adverbs that do nothing. In an ES module, the factory of a mock has no `require`.
import { read } from "@pipe-adverbs/compile/internal";
import {
  CONTEXT_PACKAGES,
  nodesIn,
  RUNTIME_PACKAGES,
  type ModuleFormat,
  type Settings,
} from "@pipe-adverbs/parser/meaning";

/** It is as long as `require`, so the source map stays true. */
const LOAD = "$pipes$";

const LOADERS: Record<ModuleFormat, string> = {
  module: "return import.meta.jest.requireActual(name);",
  // Jest also transforms files that run outside a test, such as `globalSetup`. Nothing is mocked there.
  commonjs: 'try { require("@jest/globals").jest.deepUnmock(name); } catch {} return require(name);',
};

/** Takes the output of the next transformer, where an `import` may have become a `require`. */
export function withRealRuntime(code: string, format: ModuleFormat, { runtimeModule }: Settings): string {
  const modules = [runtimeModule, ...RUNTIME_PACKAGES, ...CONTEXT_PACKAGES];
  const isRuntime = (name: string): boolean => modules.includes(name.replace(/\/internal$/, ""));
  const mayLoad = code.includes("require") && modules.some((name) => code.includes(name));
  const file = mayLoad && read(code, { format });
  if (!file) return code;

  let edited = code;
  for (const node of nodesIn(file)) {
    if (node.type !== "CallExpression") continue;
    const { callee, arguments: args } = node;
    const isRequire = callee.type === "Identifier" && callee.name === "require";
    if (isRequire && args[0]?.type === "StringLiteral" && isRuntime(args[0].value))
      edited = edited.slice(0, callee.start!) + LOAD + edited.slice(callee.end!);
  }
  if (edited === code) return code;
  return `${edited}\n/* istanbul ignore next */ function ${LOAD}(name) { ${LOADERS[format]} }`;
}
