// Small builders of nodes, and questions about Babel's paths.
import type { BabelFile, NodePath } from "@babel/core";
import * as t from "@babel/types";
import { isWrapper, marked, takesName } from "@pipe-adverbs/parser/meaning";

/** The expression inside any parentheses and casts. */
export function unwrapPath(path: NodePath): NodePath {
  return isWrapper(path.node) ? unwrapPath(path.get("expression") as NodePath) : path;
}

/** The reverse of `unwrapPath`: the expression with all the wrappers around it. */
export function withWrappers(path: NodePath): NodePath {
  return isWrapper(path.parent) ? withWrappers(path.parentPath!) : path;
}

export const voidZero = (): t.Expression => t.unaryExpression("void", t.numericLiteral(0));

export const dot = (object: t.Expression, name: string): t.MemberExpression =>
  t.memberExpression(object, t.identifier(name));

/** `variable.method(…args)` */
export const callMethod = (variable: string, method: string, ...args: t.Expression[]): t.CallExpression =>
  t.callExpression(dot(t.identifier(variable), method), args);

/** `variable === null || variable === void 0`. The shorter `== null` would hold for `document.all` too. */
export const isNullish = (variable: string): t.Expression => comparedWithNullish(variable, "===", "||");

export const isPresent = (variable: string): t.Expression => comparedWithNullish(variable, "!==", "&&");

function comparedWithNullish(variable: string, operator: "===" | "!==", joiner: "||" | "&&"): t.Expression {
  const compare = (nullish: t.Expression): t.Expression =>
    t.binaryExpression(operator, t.identifier(variable), nullish);
  return t.logicalExpression(joiner, compare(t.nullLiteral()), compare(voidZero()));
}

/** Stands for an export of the runtime, until lowering knows how the file reaches it. */
export const runtimeExport = (name: string): t.Identifier =>
  marked({ type: "Identifier", name: `#${name}` } as t.Identifier, { runtimeExport: name });

export const assign = (name: string, value: t.Expression): t.Expression =>
  t.assignmentExpression("=", t.identifier(name), value);

/** `(0, value)`: no longer a reference, nor a function that an assignment would name. */
export const asValue = (value: t.Expression): t.Expression =>
  t.sequenceExpression([t.numericLiteral(0), value]);

/** `value`, kept from taking the name of the variable that it is stored in. */
export const unnamed = (value: t.Expression): t.Expression => (takesName(value) ? asValue(value) : value);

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
