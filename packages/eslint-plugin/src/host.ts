// The parsers that do the real work. They are the user's own copies, loaded on first use.
import { createRequire } from "node:module";
import { isScriptFile, isTypeScriptFile, type Options as SharedOptions } from "@pipe-adverbs/parser/meaning";
import { assertToolVersion } from "@pipe-adverbs/parser/tool-version";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Linter, Scope } from "eslint";
import type ts from "typescript";
import { meta } from "./meta";

export interface ParserOptions
  extends Linter.ParserOptions, Pick<SharedOptions, "topicToken" | "runtimeModule"> {
  filePath?: string;
  hostParser?: Linter.Parser;
}

export interface Parsed {
  ast: HostNode;
  scopeManager?: Scope.ScopeManager;
  visitorKeys?: Record<string, string[]>;
  services?: Services;
}

/** What typescript-eslint's parser hands to its rules. */
export interface Services {
  program: ts.Program;
  esTreeNodeToTSNodeMap: WeakMap<HostNode, ts.Node>;
  tsNodeToESTreeNodeMap: Pick<WeakMap<ts.Node, HostNode>, "get" | "has">;
}

const load = createRequire(__filename);

function pathOf(name: string): string[] {
  try {
    return [load.resolve(name)];
  } catch {
    return [];
  }
}

const [eslintManifest] = pathOf("eslint/package.json");
const typeScriptPaths = ["@typescript-eslint/parser", "typescript-eslint"].flatMap(pathOf);

export const hasEslint = eslintManifest !== undefined;
export const hasTypeScriptParser = typeScriptPaths.length > 0;

/** Loads one of ESLint's dependencies, or one of its files by a path from its package's folder. */
export function loadFromEslint(name: string) {
  if (!hasEslint)
    throw new Error(`${meta.name} needs ESLint in the same project. Run \`npm install --save-dev eslint\`.`);
  return createRequire(eslintManifest)(name);
}

export function loadTypeScript(): typeof ts {
  const typescript = createRequire(typeScriptPaths[0])("typescript");
  assertToolVersion(meta.name, "typescript", typescript.version);
  return typescript;
}

/** Undefined if the name does not tell. The parsers of Vue and Svelte do not pass on a script's `lang`. */
export function isTypeScript({ filePath = "" }: ParserOptions): boolean | undefined {
  return isScriptFile(filePath) ? isTypeScriptFile(filePath) : undefined;
}

/** Settled at the first parse: after the user's config has loaded, and before we load a parser ourselves. */
let configUsesTypeScript: boolean | undefined;

export function parseWithHost(text: string, options: ParserOptions): Parsed {
  configUsesTypeScript ??= typeScriptPaths.some((path) => path in load.cache);
  if (options.hostParser) return parseWith(options.hostParser, text, options);
  if (isTypeScript(options)) {
    const parser = loadTypeScriptParser();
    assertToolVersion(meta.name, "@typescript-eslint/parser", parser.meta!.version!);
    return parseWith(parser, text, options);
  }

  // ESLint works out `globalReturn` by itself only when Espree is the parser.
  const { sourceType, ecmaFeatures } = options;
  const globalReturn = sourceType === "commonjs" || (sourceType !== "module" && ecmaFeatures?.globalReturn);
  const javaScript = { ...options, ecmaFeatures: { ...ecmaFeatures, globalReturn } };
  // The configs of typescript-eslint cover JavaScript too, and some of its rules crash on other trees.
  if (configUsesTypeScript) return parseWith(loadTypeScriptParser(), text, javaScript);
  try {
    return parseWith(loadFromEslint("espree"), text, javaScript);
  } catch (error) {
    const isAtDecorator = text[(error as { index: number }).index] === "@";
    if (!hasTypeScriptParser || !(isAtDecorator || isTypeScript(options) === undefined)) throw error;
    return parseWith(loadTypeScriptParser(), text, javaScript);
  }
}

function loadTypeScriptParser(): Linter.Parser {
  if (!hasTypeScriptParser) {
    throw new Error("This file needs TypeScript's parser. Run `npm install --save-dev typescript-eslint`.");
  }
  const loaded = load(typeScriptPaths[0]);
  return loaded.parser ?? loaded;
}

function parseWith(parser: Linter.Parser, text: string, options: ParserOptions): Parsed {
  const parsed =
    "parseForESLint" in parser ? parser.parseForESLint(text, options) : { ast: parser.parse(text, options) };
  return parsed as unknown as Parsed;
}

/** Adds the visitor keys and scopes that ESLint would work out by itself, had the host been its parser. */
export function withKeysAndScopes(
  parsed: Parsed,
  options: ParserOptions,
): Parsed & Required<Omit<Parsed, "services">> {
  const { ecmaVersion, sourceType, ecmaFeatures = {} } = options;
  const visitorKeys = parsed.visitorKeys ?? loadFromEslint("espree").VisitorKeys;
  const scopeManager =
    parsed.scopeManager ??
    loadFromEslint("eslint-scope").analyze(parsed.ast, {
      ecmaVersion: typeof ecmaVersion === "number" ? ecmaVersion : 6,
      sourceType,
      childVisitorKeys: visitorKeys,
      fallback: "iteration",
      ignoreEval: true,
      impliedStrict: ecmaFeatures.impliedStrict,
      jsx: ecmaFeatures.jsx,
      nodejsScope: ecmaFeatures.globalReturn && sourceType !== "module",
    });
  return { ...parsed, visitorKeys, scopeManager };
}
