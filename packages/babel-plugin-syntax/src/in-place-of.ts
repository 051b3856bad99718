import type { types as t } from "@babel/core";

/** Gives `node` the position and the comments of the node that it stands for. */
export function inPlaceOf<Node extends t.Node>(original: t.Node, node: Node): Node {
  const { start, end, loc, leadingComments, trailingComments } = original;
  if (leadingComments) node.leadingComments = [...leadingComments, ...(node.leadingComments ?? [])];
  if (trailingComments) node.trailingComments = [...(node.trailingComments ?? []), ...trailingComments];
  node.start = start;
  node.end = end;
  node.loc = loc;
  return node;
}
