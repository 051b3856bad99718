// Small questions about one node. They hold for Babel's tree and for ESTree.
import type * as t from "@babel/types";

/** These change nothing at run time, not even whether their operand is a reference. */
const WRAPPERS = new Set([
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "TypeCastExpression",
  "AsExpression",
]);

/** Whether `node` is parentheses or a cast around its `expression`. */
export function isWrapper(node: t.Node): node is t.ParenthesizedExpression {
  return WRAPPERS.has(node.type);
}

/** `node` without the parentheses and casts around it. */
export function unwrap(node: t.Node): t.Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

export function withoutParentheses<Node extends t.Node>(node: Node): Node | t.Expression {
  return node.type === "ParenthesizedExpression" ? withoutParentheses(node.expression) : node;
}

export type Member = t.MemberExpression | t.OptionalMemberExpression;

export function isMember(node: t.Node): node is Member {
  return node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
}

export function isCall(node: t.Node): node is t.CallExpression | t.OptionalCallExpression {
  return node.type === "CallExpression" || node.type === "OptionalCallExpression";
}

/** Whether `node` makes a function or a class, which would take the name of a variable that it is stored in. */
export function takesName(node: t.Node): boolean {
  return /^(Function|ArrowFunction|Class)Expression$/.test(unwrap(node).type);
}

/** Whether the identifier under `key` is the name of a property, and so not a variable. */
export function namesProperty(parent: t.Node, key: string): boolean {
  return (key === "property" || key === "key") && !(parent as t.MemberExpression).computed;
}

/** The name in `a.name`, `a["name"]` or `{ name: … }`. */
export function staticKey(key: t.Node, computed: boolean | undefined): string | undefined {
  return key.type === "Identifier" && !computed ? key.name : stringIn(key);
}

/** The value of a string literal. */
export function stringIn(node: t.Node | null | undefined): string | undefined {
  return node?.type.endsWith("Literal") && "value" in node && typeof node.value === "string"
    ? node.value
    : undefined;
}

/** Whether an import or an export, or one of its specifiers, is of a type alone. */
export function isTypeOnly(node: t.Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return (importKind ?? exportKind ?? "value") !== "value";
}
