// The parsers that do the real work. They are the user's own copies, loaded on first use.
import { createRequire } from "node:module";
import type { TopicToken } from "@pipe-adverbs/parser";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Linter, Scope } from "eslint";

export interface Options extends Linter.ParserOptions {
  filePath?: string;
  topicToken?: TopicToken;
  hostParser?: Linter.Parser;
}

export interface Parsed {
  ast: HostNode;
  scopeManager?: Scope.ScopeManager;
  visitorKeys?: Record<string, string[]>;
}

const load = createRequire(__filename);
const loadFromEslint = (name: string) => createRequire(load.resolve("eslint"))(name);

function isInstalled(name: string): boolean {
  try {
    return Boolean(load.resolve(name));
  } catch {
    return false;
  }
}

export function hasTypeScriptParser(): boolean {
  return isInstalled("@typescript-eslint/parser") || isInstalled("typescript-eslint");
}

function typeScriptParser(): Linter.Parser {
  if (isInstalled("@typescript-eslint/parser")) return load("@typescript-eslint/parser");
  if (isInstalled("typescript-eslint")) return load("typescript-eslint").parser;
  throw new Error("This file needs TypeScript's parser. Run `npm install --save-dev typescript-eslint`.");
}

export function isTypeScript({ filePath = "" }: Options): boolean {
  return /\.([cm]?ts|tsx)$/.test(filePath);
}

export function parseWithHost(text: string, options: Options): Parsed {
  if (options.hostParser) return parseWith(options.hostParser, text, options);
  const wantsTypes = options.project || options.projectService || options.programs;
  if (isTypeScript(options) || wantsTypes) return parseWith(typeScriptParser(), text, options);
  try {
    return parseWithEspree(text, options);
  } catch (error) {
    const isAtDecorator = text[(error as { index: number }).index] === "@";
    if (isAtDecorator && hasTypeScriptParser()) return parseWith(typeScriptParser(), text, options);
    throw error;
  }
}

function parseWithEspree(text: string, options: Options): Parsed {
  // ESLint makes this correction only when it sees that the parser is Espree.
  const ecmaFeatures = { ...options.ecmaFeatures };
  if (options.sourceType === "module") ecmaFeatures.globalReturn = false;
  return parseWith(loadFromEslint("espree"), text, { ...options, ecmaFeatures });
}

function parseWith(parser: Linter.Parser, text: string, options: Options): Parsed {
  const parsed =
    "parseForESLint" in parser ? parser.parseForESLint(text, options) : { ast: parser.parse(text, options) };
  return parsed as unknown as Parsed;
}

/** Adds what ESLint would work out by itself, had the host been its parser. */
export function withDefaults(parsed: Parsed, options: Options): Required<Parsed> {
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
