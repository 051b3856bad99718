// Edits that several rules suggest.
import {
  COMMONJS_NAMES,
  CONTEXT_PACKAGES,
  RUNTIME_PACKAGES,
  type AdverbTraits,
} from "@pipe-adverbs/parser/meaning";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import type { ParserOptions } from "../host";
import { isInScope, wouldMean } from "../names";

/** A comment that speaks of the statement below it, and not of the file. */
const ABOUT_NEXT_LINE = /^\*(?![^]*@(jsx|flow|file|license|preserve))|-next-line|@ts-(expect-error|ignore)/;

const insert = (offset: number, text: string): Rule.Fix => ({ range: [offset, offset], text });

/** Ends a pipeline early: puts `open` before `step`, and `close` at the end of the code before `token`. */
export function enclose(
  step: HostNode,
  token: HostNode,
  source: SourceCode,
  [open, close] = ["(", ")"],
): Rule.Fix[] {
  const guard = followsOpenStatement(step, source) ? ";" : "";
  const end = source.getTokenBefore(token as Rule.Node)!.range[1];
  return [insert(step.range[0], guard + open), insert(end, close)];
}

/** Whether a parenthesis before `node` would continue the statement above. */
function followsOpenStatement(node: HostNode, source: SourceCode): boolean {
  let statement = node;
  while (statement.type !== "ExpressionStatement" && statement.parent) statement = statement.parent;
  const siblings = statement.parent?.body ?? statement.parent?.consequent;
  if (statement.range[0] !== node.range[0] || !Array.isArray(siblings)) return false;
  return siblings[0] !== statement && source.getTokenBefore(statement as Rule.Node)!.value !== ";";
}

/** A name by which `step` can use a standard adverb, and the import that it takes. */
export function importAdverb(
  adverb: AdverbTraits,
  step: HostNode,
  context: Rule.RuleContext,
): { name: string; fixes: Rule.Fix[] } {
  const source = context.sourceCode;
  for (let name = adverb.name; ; name += name === adverb.name ? "Adverb" : "_") {
    const specifier = name === adverb.name ? name : `${adverb.name} as ${name}`;
    if (!isInScope(name, step, source))
      return { name, fixes: [addImport(specifier, moduleFor(adverb, context), source)] };
    if (wouldMean(name, adverb, step, source)) return { name, fixes: [] };
  }
}

/** A module's name in quotes, and the file's imports of it so far. */
interface Origin {
  module: string;
  imports: HostNode[];
}

/** The module from which the file should import `adverb`. */
export function moduleFor(adverb: AdverbTraits, context: Rule.RuleContext): Origin {
  const { runtimeModule } = context.languageOptions.parserOptions as ParserOptions;
  const isUsable = runtimeModule && (adverb.isInRuntimeModule || RUNTIME_PACKAGES.includes(runtimeModule));
  const modules = isUsable ? [runtimeModule, ...RUNTIME_PACKAGES] : RUNTIME_PACKAGES;
  return originOf(modules, isUsable ? runtimeModule : "pipe-adverbs/runtime", context.sourceCode);
}

export function moduleOfModifiers(source: SourceCode): Origin {
  return originOf(CONTEXT_PACKAGES, "pipe-adverbs/contexts", source);
}

function originOf(spellings: string[], usual: string, source: SourceCode): Origin {
  const imports = statementsOf(source).filter(
    (node) => node.type === "ImportDeclaration" && spellings.includes(node.source.value),
  );
  return { module: imports[0]?.source.raw ?? JSON.stringify(usual), imports };
}

/** The statements at the top of the file. Svelte's parser puts them inside a node for each script. */
function statementsOf({ ast }: SourceCode): HostNode[] {
  const body = ast.body as HostNode[];
  const scripts = body.filter(({ type }) => type === "SvelteScriptElement");
  return scripts.length > 0 ? scripts.flatMap((script) => script.body) : body;
}

export function addImport(specifier: string, { module, imports }: Origin, source: SourceCode): Rule.Fix {
  const named = imports.find((node) => node.importKind !== "type" && node.specifiers.at(-1)?.imported);
  if (named) return insert(named.specifiers.at(-1).range[1], `, ${specifier}`);

  const line = isCommonJs(source)
    ? `const { ${specifier.replace(" as ", ": ")} } = require(${module});`
    : `import { ${specifier} } from ${module};`;
  const lineBreak = source.text.includes("\r\n") ? "\r\n" : "\n";
  const statements = statementsOf(source).filter(({ directive }) => !directive);
  const first = statements.find(({ type }) => type === "ImportDeclaration") ?? statements[0];
  const comment = source.getCommentsBefore(first as Rule.Node).at(-1);
  const isAttached =
    comment?.loc!.end.line === first.loc.start.line - 1 && ABOUT_NEXT_LINE.test(comment.value);
  return insert((isAttached ? comment : first).range![0], line + lineBreak);
}

/** ESLint takes any `.js` file for a module, so this also looks for the signs of CommonJS. */
function isCommonJs({ ast, scopeManager }: SourceCode): boolean {
  if (ast.body.some(({ type }) => /^(TS)?(Import|Export)/.test(type))) return false;
  const outermost = scopeManager.scopes.find(({ type }) => type === "module");
  return !outermost || outermost.through.some(({ identifier }) => COMMONJS_NAMES.includes(identifier.name));
}
