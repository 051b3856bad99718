// Plain recursion over a tree. It is many times faster than Babel's traversal, and sees every field.
import type { types as t } from "@babel/core";

type Fields = Record<string, unknown>;

const NOT_CHILDREN = new Set([
  "loc",
  "extra",
  "leadingComments",
  "innerComments",
  "trailingComments",
  "comments",
  "tokens",
]);

function isNode(value: unknown): value is t.Node {
  return typeof (value as t.Node | null)?.type === "string";
}

/** Calls `visit` on each child. A node that it returns takes the child's place. */
export function visitChildren(node: t.Node, visit: (child: t.Node, key: string) => t.Node | void): void {
  const fields = node as unknown as Fields;
  for (const key of Object.keys(fields)) {
    const value = fields[key];
    if (typeof value !== "object" || value === null || NOT_CHILDREN.has(key)) continue;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        if (isNode(value[index])) value[index] = visit(value[index], key) ?? value[index];
      }
    } else if (isNode(value)) {
      const replacement = visit(value, key);
      if (replacement && replacement !== value) fields[key] = replacement;
    }
  }
}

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
