// What a file's name says about its syntax, and the parser plugins that read that syntax.
import type { ParserPlugin } from "@babel/parser";

export const SCRIPT_EXTENSIONS = [".js", ".cjs", ".mjs", ".jsx", ".ts", ".cts", ".mts", ".tsx"];

export const isScriptFile = (filename: string): boolean =>
  SCRIPT_EXTENSIONS.some((end) => filename.endsWith(end));

export const isTypeScriptFile = (filename: string): boolean => /\.([cm]?ts|tsx)$/.test(filename);

export const isDeclarationFile = (filename: string): boolean => /\.d(\.[^./\\]+)?\.[cm]?ts$/.test(filename);

/** Whether it is a script with code, and not only with declarations. */
export const mayHoldPipes = (filename: string): boolean =>
  isScriptFile(filename) && !isDeclarationFile(filename);

const EXTENSION_OF_LANGUAGE: Record<string, string | undefined> = {
  javascript: ".js",
  javascriptreact: ".jsx",
  typescript: ".ts",
  typescriptreact: ".tsx",
};

/** A name that tells the dialect of an editor's document. One that was never saved has only its language to go by. */
export function nameWithDialect(name: string, languageId = ""): string {
  return isScriptFile(name) ? name : name + (EXTENSION_OF_LANGUAGE[languageId] ?? "");
}

/** Whether the name promises JSX. A .js file may have it too, and a .ts file never does. */
export const isJsxFile = (filename: string): boolean => /\.[jt]sx$/.test(filename);

/** Whether it is a Vue or Svelte component, or a script taken from one, as in `App.vue.ts`. */
export const isComponentFile = (filename: string): boolean => /\.(vue|svelte)(\.\w+)?$/.test(filename);

/** What TypeScript, Node or a bundler reads, though Babel's parser needs a plugin for it. */
const COMMON_PROPOSALS = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "explicitResourceManagement",
  "exportDefaultFrom",
  "sourcePhaseImports",
] as ParserPlugin[];

/** What only Babel compiles. A linter or a formatter may meet it beside pipes. */
export const BABEL_PROPOSALS = [
  "asyncDoExpressions",
  "destructuringPrivate",
  ["discardBinding", { syntaxType: "void" }],
  "doExpressions",
  "functionBind",
  "functionSent",
  "moduleBlocks",
  ["optionalChainingAssign", { version: "2023-07" }],
  "partialApplication",
  "throwExpressions",
] as ParserPlugin[];

/** Only the legacy dialect has decorators on parameters, and only the standard one has them after `export`. */
export const DECORATOR_DIALECTS = ["decorators-legacy", "decorators"] as const;

/** The parser plugins for a file, with one of the two dialects of decorators. `code` may have a Flow pragma. */
export function pluginsFor(
  filename: string,
  code: string,
  decorators: (typeof DECORATOR_DIALECTS)[number],
): ParserPlugin[] {
  const plugins: ParserPlugin[] = [decorators, ...COMMON_PROPOSALS];
  if (isTypeScriptFile(filename)) plugins.push(["typescript", { dts: isDeclarationFile(filename) }]);
  else if (/@(no)?flow\b/.test(code)) plugins.push("flow");
  if (!isTypeScriptFile(filename) || isJsxFile(filename)) plugins.push("jsx");
  return plugins;
}
