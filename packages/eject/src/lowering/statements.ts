// Shortens a pipeline that is a whole statement, since nothing uses its value.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { marked, marksOf } from "@pipe-adverbs/parser/meaning";
import type { Spot } from "./spot";

export function asStatement(statement: t.ExpressionStatement, { before }: Spot): t.Statement {
  const { expression } = statement;
  // What is left only reads the result of the statements before it.
  if (marksOf(expression).isResult && before.length > 0) return inPlaceOf(statement, before.pop()!);
  return marksOf(expression).ifPresent ? inPlaceOf(statement, guarded(expression)) : statement;
}

/** `topic === null || topic === undefined ? topic : body` becomes an `if`. */
function guarded(value: t.Expression): t.Statement {
  const test = marksOf(value).ifPresent;
  return test
    ? t.ifStatement(test, guarded((value as t.ConditionalExpression).alternate))
    : t.expressionStatement(value);
}

/** Marks a read of a variable that has no effect. */
export function asResult<Node extends t.Expression>(node: Node): Node {
  return marked(node, { isResult: true });
}
