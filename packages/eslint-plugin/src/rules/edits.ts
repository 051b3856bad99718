// Edits that several rules suggest.
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { RUNTIME_MODULES, builtInOf, variableOf } from "../built-ins";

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

/** A name by which the code at `from` can use a standard adverb, and the import that it takes. */
export function importAdverb(
  adverb: string,
  from: HostNode,
  source: SourceCode,
): { name: string; fixes: Rule.Fix[] } {
  for (let name = adverb; ; name += name === adverb ? "Adverb" : "_") {
    if (!variableOf(name, from, source)) return { name, fixes: [addImport(adverb, name, source)] };
    const isImported = builtInOf({ ...from, type: "Identifier", name }, source) === adverb;
    if (isImported) return { name, fixes: [] };
  }
}

function addImport(adverb: string, name: string, source: SourceCode): Rule.Fix {
  const statements = source.ast.body as HostNode[];
  const imports = statements.filter(({ type }) => type === "ImportDeclaration");
  const specifier = name === adverb ? name : `${adverb} as ${name}`;
  const ofRuntime = imports.filter((node) => RUNTIME_MODULES.has(node.source.value));
  const named = ofRuntime.find((node) => node.importKind !== "type" && node.specifiers.at(-1)?.imported);
  if (named) return insert(named.specifiers.at(-1).range[1], `, ${specifier}`);

  const module = ofRuntime[0]?.source.raw ?? '"pipe-adverbs/runtime"';
  const line = isCommonJs(source)
    ? `const { ${specifier.replace(" as ", ": ")} } = require(${module});`
    : `import { ${specifier} } from ${module};`;
  const lineBreak = source.text.includes("\r\n") ? "\r\n" : "\n";
  const first = imports[0] ?? statements.find(({ directive }) => !directive);
  const comment = source.getCommentsBefore(first as Rule.Node).at(-1);
  const isAttached =
    comment?.loc!.end.line === first.loc.start.line - 1 && ABOUT_NEXT_LINE.test(comment.value);
  return insert((isAttached ? comment : first).range![0], line + lineBreak);
}

/** ESLint takes any `.js` file for a module, so the code has a say too. */
function isCommonJs({ ast, scopeManager }: SourceCode): boolean {
  if (ast.body.some(({ type }) => /^(TS)?(Import|Export)/.test(type))) return false;
  const outermost = scopeManager.scopes.find(({ type }) => type === "module");
  return (
    !outermost ||
    outermost.through.some(({ identifier }) => /^(require|module|exports)$/.test(identifier.name))
  );
}
