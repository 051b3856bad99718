// What the tsconfig.json and the rest of a job mean for one file. Both compilers take their options from here, so that they agree.
import { isTypeScriptFile } from "@pipe-adverbs/parser/meaning/dialects";
import type { Job, Unpiped } from "./job";

export type Settings = ReturnType<typeof settingsFor>;

export function settingsFor({ isModule }: Unpiped, { text, file, tsconfig, coverage }: Job) {
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource } = tsconfig?.options ?? {};
  // JavaScript means what the standard says, whatever the options.
  const options = (isTypeScriptFile(file) && tsconfig?.options) || {};
  const isForcedModule = file.endsWith(".cts") || options.moduleDetection?.toLowerCase() === "force";
  return {
    isStrict: isModule || isForcedModule || (options.alwaysStrict ?? options.strict ?? false),
    definesFields: options.useDefineForClassFields ?? !/^es(\d|201\d|202[01])$/i.test(options.target ?? ""),
    hasLegacyDecorators: options.experimentalDecorators ?? false,
    hasMetadata: (options.experimentalDecorators && options.emitDecoratorMetadata) ?? false,
    keepsImportedNames: (options.verbatimModuleSyntax || options.preserveValueImports) ?? false,
    keepsImportedModules: /^(preserve|error)$/i.test(options.importsNotUsedAsValues ?? ""),
    // The hints that `compile` adds matter only while Istanbul counts.
    keepsHints: coverage === "istanbul" || text.includes("istanbul ignore"),
    // Node cannot run JSX that is preserved, so that gets the automatic runtime.
    jsx: /^react(-jsxdev)?$/.exec(jsx?.toLowerCase() ?? "")?.[0] ?? "react-jsx",
    jsxFactory,
    jsxFragmentFactory,
    jsxImportSource,
  };
}
