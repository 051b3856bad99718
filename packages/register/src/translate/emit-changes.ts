// Where TypeScript's output would not do: it expects a checker to have run, and a build to have chosen the format.
import { ts } from "@ts-morph/common";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type { ModuleFormat } from "@pipe-adverbs/parser/meaning";

const { factory } = ts;

/** TypeScript drops a decorator that its dialect does not allow, and says so only when it checks types. */
export function findMisplacedDecorator(
  node: ts.Node,
  isLegacy: boolean,
): { reason: string; offset: number } | undefined {
  if (!ts.isDecorator(node)) return ts.forEachChild(node, (child) => findMisplacedDecorator(child, isLegacy));
  const isInExpression = ts.isClassExpression(ts.findAncestor(node, ts.isClassLike) ?? node);
  const isPrivate = node.parent.name && ts.isPrivateIdentifier(node.parent.name);
  if (isLegacy ? !isInExpression && !isPrivate : !ts.isParameter(node.parent)) return undefined;
  const reason = isLegacy
    ? "With experimentalDecorators, only a class declaration and its members without a # can have a decorator"
    : "A decorator on a parameter needs experimentalDecorators in tsconfig.json";
  return { reason, offset: node.getStart() };
}

/** `losesThis` is for an ES module that runs as CommonJS, where `this` at the top level would be `exports`. */
export function beforeEmit(
  keepsImportedModules: boolean,
  losesThis: boolean,
): ts.TransformerFactory<ts.SourceFile> {
  return replacing((node) => {
    keepHintsBefore(node);
    // TypeScript no longer has `importsNotUsedAsValues`, which runs a module even if only its types are used.
    if (keepsImportedModules && ts.isImportDeclaration(node) && !node.importClause?.phaseModifier)
      return [
        node,
        factory.createImportDeclaration(undefined, undefined, node.moduleSpecifier, node.attributes),
      ];
    if (losesThis && node.kind === ts.SyntaxKind.ThisKeyword && !ts.findAncestor(node, bindsThis))
      return factory.createVoidZero();
    return undefined;
  });
}

/** TypeScript drops a comment on the line of the brace that opens a function or a class, which may be a hint for coverage. */
function keepHintsBefore(node: ts.Node): void {
  const owner = node.parent as ts.Node | undefined;
  if (!owner || !(ts.isClassElement(node) || (ts.isBlock(owner) && ts.isFunctionLike(owner.parent)))) return;
  const { text } = node.getSourceFile();
  for (const { pos, end } of ts.getTrailingCommentRanges(text, node.pos) ?? []) {
    const hint = /istanbul ignore \w+/.exec(text.slice(pos, end));
    if (hint) ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, ` ${hint[0]} `);
  }
}

function bindsThis(node: ts.Node): boolean {
  return ts.isClassElement(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
}

export function afterEmit(format: ModuleFormat, file: string): ts.TransformerFactory<ts.SourceFile> {
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
  return replacing((node) => {
    if (format === "commonjs" && ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword)
      return verbatim(`(${JSON.stringify(meta)})`);
    // Node lacks `Symbol.metadata`, without which TypeScript gives a standard decorator no `context.metadata`.
    if (isGenerated(node, "Symbol", "metadata"))
      return verbatim('(Symbol.metadata ?? Symbol.for("Symbol.metadata"))');
    // Node hides an export from ES modules if it sees a getter that it cannot read, as for `export { default as a } from`.
    if (isGenerated(node, "Object", "defineProperty")) return verbatim('Object["defineProperty"]');
    return undefined;
  });
}

/** Whether TypeScript wrote `object.property`, which the file did not. */
function isGenerated(node: ts.Node, object: string, property: string): boolean {
  if (node.pos >= 0 || !ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.expression))
    return false;
  return node.expression.pos < 0 && node.expression.text === object && node.name.text === property;
}

/** TypeScript prints the text of a name as it is. */
const verbatim = (code: string): ts.Expression => factory.createIdentifier(code);

function replacing(
  replace: (node: ts.Node) => ts.Node | ts.Node[] | undefined,
): ts.TransformerFactory<ts.SourceFile> {
  return (context) => {
    const visit = (node: ts.Node): ts.Node | ts.Node[] =>
      replace(node) ?? ts.visitEachChild(node, visit, context);
    return (source) => ts.visitEachChild(source, visit, context);
  };
}
