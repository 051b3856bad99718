// Plain recursion over a tree. It is many times faster than Babel's traversal, and sees every field.
import type * as t from "@babel/types";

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

export function withoutParentheses<Node extends t.Node>(node: Node): Node | t.Expression {
  return node.type === "ParenthesizedExpression" ? withoutParentheses(node.expression) : node;
}

/** Whether the child under `key` runs later, in a frame of its own. A method's computed key does not. */
export function opensFrame(node: t.Node, key: string): boolean {
  if (key === "value") return /^Class|^PropertyDefinition|^AccessorProperty/.test(node.type);
  if (key !== "body" && key !== "params") return false;
  return "params" in node || node.type === "StaticBlock" || node.type === "TSModuleBlock";
}
