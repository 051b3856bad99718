// A pipeline as a statement, where nothing uses its value.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import type { Place } from "./place";

export function asStatement(statement: t.ExpressionStatement, { before }: Place): t.Statement {
  const { expression } = statement;
  // What is left only reads the result of the statements before it.
  if (expression.extra?.isResult && before.length > 0) return inPlaceOf(statement, before.pop()!);
  return expression.extra?.ifPresent ? inPlaceOf(statement, guarded(expression)) : statement;
}

/** `topic === null || topic === undefined ? topic : body` becomes an `if`. */
function guarded(value: t.Expression): t.Statement {
  const test = value.extra?.ifPresent as t.Expression | undefined;
  return test
    ? t.ifStatement(test, guarded((value as t.ConditionalExpression).alternate))
    : t.expressionStatement(value);
}

/** Marks a read of a variable that has no effect. */
export function asResult<Node extends t.Expression>(node: Node): Node {
  return Object.assign(node, { extra: { isResult: true } });
}
