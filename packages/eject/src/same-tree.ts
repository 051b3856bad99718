// The last check before a file is replaced: its new text must parse as the tree that it was written from.
import * as t from "@babel/types";

const VOID_ZERO = t.buildUndefinedNode();

/** `node` without the parentheses, the braces and the `void 0,` that only group it. */
function bare(node: t.Node): t.Node {
  if (t.isParenthesizedExpression(node)) return bare(node.expression);
  const isGroup = t.isBlockStatement(node) || t.isSequenceExpression(node);
  const [only, other] = isGroup ? childrenOf(node, "body" in node ? "body" : "expressions") : [];
  return only && !other ? bare(only) : node;
}

function childrenOf(node: t.Node, key: string): t.Node[] {
  const children = [node[key as keyof t.Node]].flat() as unknown as (t.Node | null)[];
  const start = t.isSequenceExpression(node) && t.isNodesEquivalent(node.expressions[0], VOID_ZERO) ? 1 : 0;
  return children
    .slice(start)
    .filter((child): child is t.Node => Boolean(child) && !t.isEmptyStatement(child));
}

const labelOf = (node: t.Node): string => `${node.type} ${"operator" in node ? node.operator : ""}`;

/** The nearest node with a position around the first difference between two trees, if there is one. */
export function findDifference(meant: t.Node, parsed: t.Node, around = meant): t.Node | undefined {
  const [one, other] = [bare(meant), bare(parsed)];
  const nearest = one.loc ? one : around;
  if (labelOf(one) !== labelOf(other)) return nearest;
  for (const key of t.VISITOR_KEYS[one.type] ?? []) {
    const [children, others] = [childrenOf(one, key), childrenOf(other, key)];
    for (let index = 0; index < Math.min(children.length, others.length); index++) {
      const difference = findDifference(children[index], others[index], nearest);
      if (difference) return difference;
    }
    if (children.length !== others.length) return nearest;
  }
  return undefined;
}
