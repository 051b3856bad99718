// Changes to a file's tree that make TypeScript's output mean what the source does.
import { ts } from "@ts-morph/common";
import { replacing } from "./replacing";
import type { Settings } from "./settings";

const { factory } = ts;

export function beforeEmit(settings: Settings): ts.TransformerFactory<ts.SourceFile> {
  return replacing((node) => {
    if (settings.keepsHints) keepHintsBefore(node, ts.getOriginalNode(node));
    // TypeScript no longer has `importsNotUsedAsValues`, which runs a module even if only its types are used.
    if (settings.keepsImportedModules && ts.isImportDeclaration(node) && !node.importClause?.phaseModifier)
      return [
        node,
        factory.createImportDeclaration(undefined, undefined, node.moduleSpecifier, node.attributes),
      ];
    return ts.isSourceFile(node) ? withExportEqualsLast(node) : node;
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

/** `export =` runs after all else, but TypeScript leaves it in its place when it keeps `import` and `export`. */
function withExportEqualsLast(source: ts.SourceFile): ts.SourceFile {
  const rank = (node: ts.Statement): number => (ts.isExportAssignment(node) && node.isExportEquals ? 1 : 0);
  return factory.updateSourceFile(
    source,
    source.statements.toSorted((a, b) => rank(a) - rank(b)),
  );
}
