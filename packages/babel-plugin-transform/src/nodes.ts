// Small questions about nodes, and small builders.
import type { BabelFile, NodePath } from "@babel/core";
import * as t from "@babel/types";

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

export function isWrapper(node: t.Node): node is t.ParenthesizedExpression {
  return WRAPPERS.has(node.type);
}

export function unwrap(node: t.Node): t.Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

export function unwrapPath(path: NodePath): NodePath {
  return isWrapper(path.node) ? unwrapPath(path.get("expression") as NodePath) : path;
}

/** The reverse of `unwrapPath`: the expression with all the wrappers around it. */
export function withWrappers(path: NodePath): NodePath {
  return isWrapper(path.parent) ? withWrappers(path.parentPath!) : path;
}

export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type Call = t.CallExpression | t.OptionalCallExpression;
export type Field = t.ClassProperty | t.ClassPrivateProperty | t.ClassAccessorProperty;

export function isMember(node: t.Node): node is Member {
  return node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
}

export function isCall(node: t.Node): node is Call {
  return node.type === "CallExpression" || node.type === "OptionalCallExpression";
}

export function isField(node: t.Node): node is Field {
  return (
    node.type === "ClassProperty" ||
    node.type === "ClassPrivateProperty" ||
    node.type === "ClassAccessorProperty"
  );
}

/** Whether the child under `key` runs later, in a frame of its own. A method's computed key does not. */
export function opensFrame(node: t.Node, key: string): boolean {
  if (key === "value") return isField(node);
  return (key === "body" || key === "params") && (t.isFunction(node) || node.type === "StaticBlock");
}

/** Whether the identifier under `key` is the name of a property, and so not a variable. */
export function namesProperty(parent: t.Node, key: string): boolean {
  return (key === "property" || key === "key") && !(parent as t.MemberExpression).computed;
}

/** The name in `a.name`, `a["name"]` or `{ name: … }`. */
export function staticKey(key: t.Node, computed: boolean | undefined): string | undefined {
  if (key.type === "StringLiteral") return key.value;
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

export const voidZero = (): t.Expression => t.unaryExpression("void", t.numericLiteral(0));

export const dot = (object: t.Expression, name: string): t.MemberExpression =>
  t.memberExpression(object, t.identifier(name));

export const assign = (name: string, value: t.Expression): t.Expression =>
  t.assignmentExpression("=", t.identifier(name), value);

/** `(0, value)`: no longer a reference, nor a function that an assignment would name. */
export const asValue = (value: t.Expression): t.Expression =>
  t.sequenceExpression([t.numericLiteral(0), value]);

/** `value`, kept from taking the name of the variable that it is stored in. */
export const unnamed = (value: t.Expression): t.Expression =>
  t.isFunction(unwrap(value)) || t.isClass(unwrap(value)) ? asValue(value) : value;

export const constant = (target: t.VariableDeclarator["id"], value: t.Expression): t.Statement =>
  t.variableDeclaration("const", [t.variableDeclarator(target, value)]);

/** `{ return value; }`, with the position that coverage tools need. */
export function blockReturning(value: t.Expression): t.BlockStatement {
  const { loc } = value;
  return { ...t.blockStatement([{ ...t.returnStatement(value), loc }]), loc };
}

/** An error with the file's name and a code frame. */
export function errorAt(file: BabelFile, node: t.Node, message: string): Error {
  const position = node.loc ? ` (${node.loc.start.line}:${node.loc.start.column})` : "";
  return file.hub.buildError(node, message + position, SyntaxError);
}
