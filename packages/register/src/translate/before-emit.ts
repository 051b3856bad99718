// Changes to a file's tree that make TypeScript's output mean what the source does.
import { ts } from "@ts-morph/common";
import type { Unpiped } from "./job";
import { replacing } from "./replacing";
import type { Settings } from "./settings";

const { factory } = ts;

export function beforeEmit(
  { format, ownFormat, isModule }: Unpiped,
  settings: Settings,
): ts.TransformerFactory<ts.SourceFile> {
  const isConverted = isModule && format === "commonjs";
  return replacing((node) => {
    if (settings.keepsHints) keepHintsBefore(node, ts.getOriginalNode(node));
    // TypeScript no longer has `importsNotUsedAsValues`, which runs a module even if only its types are used.
    if (settings.keepsImportedModules && ts.isImportDeclaration(node) && !node.importClause?.phaseModifier)
      return [
        node,
        factory.createImportDeclaration(undefined, undefined, node.moduleSpecifier, node.attributes),
      ];
    // At the top level of an ES module that runs as CommonJS, `this` would be `exports`.
    if (format !== ownFormat && node.kind === ts.SyntaxKind.ThisKeyword && !ts.findAncestor(node, bindsThis))
      return factory.createVoidZero();
    if (isConverted && ts.isSourceFile(node)) return withImportsFirst(node);
    if (isConverted && (ts.isForOfStatement(node) || ts.isForInStatement(node))) return withAssignment(node);
    return node;
  });
}

/** TypeScript drops a comment on the line of the brace that opens a function or a class. */
function keepHintsBefore(node: ts.Node, original: ts.Node): void {
  const owner = original.parent as ts.Node | undefined;
  if (!owner || !(ts.isClassElement(node) || (ts.isBlock(owner) && ts.isFunctionLike(owner.parent)))) return;
  const { text } = original.getSourceFile();
  for (const { pos, end } of ts.getTrailingCommentRanges(text, original.pos) ?? []) {
    const hint = /istanbul ignore \w+/.exec(text.slice(pos, end));
    if (hint) ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, ` ${hint[0]} `);
  }
}

function bindsThis(node: ts.Node): boolean {
  return ts.isClassElement(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
}

/** Imports run before any other statement, but TypeScript would leave each `require` where its `import` is. */
function withImportsFirst(source: ts.SourceFile): ts.SourceFile {
  const rank = (node: ts.Statement): number => {
    if (ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression)) return 0;
    return ts.isImportDeclaration(node) || (ts.isExportDeclaration(node) && node.moduleSpecifier) ? 1 : 2;
  };
  return factory.updateSourceFile(
    source,
    source.statements.toSorted((a, b) => rank(a) - rank(b)),
  );
}

/** TypeScript updates an export where its variable is assigned, but misses the `name` in `for (name of …)`. */
function withAssignment(loop: ts.ForInOrOfStatement): ts.Statement {
  if (ts.isVariableDeclarationList(loop.initializer)) return loop;
  const item = factory.createUniqueName("item");
  const head = factory.createVariableDeclarationList(
    [factory.createVariableDeclaration(item)],
    ts.NodeFlags.Const,
  );
  const assignment = factory.createExpressionStatement(factory.createAssignment(loop.initializer, item));
  const body = factory.createBlock([assignment, loop.statement], true);
  return ts.isForOfStatement(loop)
    ? factory.updateForOfStatement(loop, loop.awaitModifier, head, loop.expression, body)
    : factory.updateForInStatement(loop, head, loop.expression, body);
}
