import type { NodePath } from "@babel/core";
import * as t from "@babel/types";

/** The values that TypeScript declares and Babel's scopes leave out, such as enums. */
export class TypeScriptDeclarations {
  private readonly names = new Map<t.Node, Set<string>>();

  note(path: NodePath): void {
    const id = declaredName(path.node);
    if (id?.type !== "Identifier") return;
    const { block } = path.parentPath!.scope;
    this.names.set(block, (this.names.get(block) ?? new Set<string>()).add(id.name));
  }

  /** Whether the file declares, in any way, what this identifier refers to. */
  declares(path: NodePath<t.Identifier | t.JSXIdentifier>): boolean {
    return path.scope.getBinding(path.node.name) !== undefined || this.hides(path);
  }

  /** Whether Babel's binding for this identifier, if any, may be the wrong one. */
  hides(path: NodePath<t.Identifier | t.JSXIdentifier>): boolean {
    return (
      this.names.size > 0 &&
      path.find(({ node }) => this.names.get(node)?.has(path.node.name) ?? false) !== null
    );
  }
}

function declaredName(node: t.Node): t.Node | undefined {
  switch (node.type) {
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
    case "TSImportEqualsDeclaration":
    case "TSDeclareFunction":
      return node.id ?? undefined;
    case "TSParameterProperty":
      return t.isAssignmentPattern(node.parameter) ? node.parameter.left : node.parameter;
    default:
      return undefined;
  }
}
