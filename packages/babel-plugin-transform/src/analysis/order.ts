// What runs first in an expression or a statement.
import * as t from "@babel/types";
import { isWrapper, unwrap } from "@pipe-adverbs/parser/meaning";

/** By type, the children that always run, and run once, in their order. */
const EAGER_KEYS: Partial<Record<t.Node["type"], string[]>> = {
  ArrayExpression: ["elements"],
  AwaitExpression: ["argument"],
  BinaryExpression: ["left", "right"],
  CallExpression: ["callee", "arguments"],
  ConditionalExpression: ["test"],
  ExportDefaultDeclaration: ["declaration"],
  ExportNamedDeclaration: ["declaration"],
  ExpressionStatement: ["expression"],
  IfStatement: ["test"],
  LogicalExpression: ["left"],
  MemberExpression: ["object", "property"],
  NewExpression: ["callee", "arguments"],
  ObjectExpression: ["properties"],
  ObjectProperty: ["key", "value"],
  OptionalCallExpression: ["callee"],
  OptionalMemberExpression: ["object"],
  ReturnStatement: ["argument"],
  SequenceExpression: ["expressions"],
  SpreadElement: ["argument"],
  SwitchStatement: ["discriminant"],
  TemplateLiteral: ["expressions"],
  ThrowStatement: ["argument"],
  TSExportAssignment: ["expression"],
  UnaryExpression: ["argument"],
  VariableDeclaration: ["declarations"],
  VariableDeclarator: ["init"],
  YieldExpression: ["argument"],
};

export function eagerKeys(node: t.Node): string[] {
  if (isWrapper(node)) return ["expression"];
  if (!t.isAssignmentExpression(node)) return EAGER_KEYS[node.type] ?? [];
  if (node.operator !== "=") return [];
  return t.isMemberExpression(unwrap(node.left)) ? ["left", "right"] : ["right"];
}

/** Whether `node` is a literal that makes no object and runs no code. */
export const isPrimitive = (node: t.Node): boolean =>
  t.isLiteral(node) && !t.isRegExpLiteral(node) && !t.isTemplateLiteral(node);
