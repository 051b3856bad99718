// The parsers that do the real work. They are the user's own copies, loaded on first use.
import { createRequire } from "node:module";
import type { TopicToken } from "@pipe-adverbs/parser";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Linter, Rule, Scope } from "eslint";
import type ts from "typescript";

export interface Options extends Linter.ParserOptions {
  filePath?: string;
  topicToken?: TopicToken;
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
const loadFromEslint = (name: string) => createRequire(load.resolve("eslint"))(name);

function pathOf(name: string): string[] {
  try {
    return [load.resolve(name)];
  } catch {
    return [];
  }
}

const typeScriptPaths = ["@typescript-eslint/parser", "typescript-eslint"].flatMap(pathOf);

/** ESLint's core rules, and those of typescript-eslint if the user's config has loaded them. */
export function loadedRules(name: string): Rule.RuleModule[] {
  const plugins = ["@typescript-eslint/eslint-plugin", "typescript-eslint"]
    .flatMap(pathOf)
    .filter((path) => path in load.cache)
    .map((path) => load(path).plugin ?? load(path));
  const core = load("eslint/use-at-your-own-risk").builtinRules.get(name);
  return [...new Set([core, ...plugins.map(({ rules }) => rules[name])])].filter(Boolean);
}

export const hasTypeScriptParser = typeScriptPaths.length > 0;

export function loadTypeScript(): typeof ts {
  return createRequire(typeScriptPaths[0])("typescript");
}

/** Settled at the first parse: after the user's config has loaded, and before we load anything. */
let configUsesTypeScript: boolean | undefined;

export function isTypeScript({ filePath = "" }: Options): boolean {
  return /\.([cm]?ts|tsx)$/.test(filePath);
}

export function parseWithHost(text: string, options: Options): Parsed {
  configUsesTypeScript ??= typeScriptPaths.some((path) => path in load.cache);
  if (options.hostParser) return parseWith(options.hostParser, text, options);
  if (isTypeScript(options)) return parseWithTypeScript(text, options);

  // ESLint works this out by itself only for Espree.
  const { sourceType, ecmaFeatures } = options;
  const globalReturn = sourceType === "commonjs" || (sourceType !== "module" && ecmaFeatures?.globalReturn);
  const javaScript = { ...options, ecmaFeatures: { ...ecmaFeatures, globalReturn } };
  // The configs of typescript-eslint cover JavaScript too, and some of its rules crash on other trees.
  if (configUsesTypeScript) return parseWithTypeScript(text, javaScript);
  try {
    return parseWith(loadFromEslint("espree"), text, javaScript);
  } catch (error) {
    const isAtDecorator = text[(error as { index: number }).index] === "@";
    if (isAtDecorator && hasTypeScriptParser) return parseWithTypeScript(text, javaScript);
    throw error;
  }
}

function parseWithTypeScript(text: string, options: Options): Parsed {
  if (!hasTypeScriptParser) {
    throw new Error("This file needs TypeScript's parser. Run `npm install --save-dev typescript-eslint`.");
  }
  const loaded = load(typeScriptPaths[0]);
  return parseWith(loaded.parser ?? loaded, text, options);
}

function parseWith(parser: Linter.Parser, text: string, options: Options): Parsed {
  const parsed =
    "parseForESLint" in parser ? parser.parseForESLint(text, options) : { ast: parser.parse(text, options) };
  return parsed as unknown as Parsed;
}

/** Adds what ESLint would work out by itself, had the host been its parser. */
export function withDefaults(parsed: Parsed, options: Options): Parsed & Required<Omit<Parsed, "services">> {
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
