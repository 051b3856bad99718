// TypeScript's compilers set a constructor's parameter properties after the statement `super(…);`, and at the
// very top if they find none. So a pipeline that calls `super` is taken apart into statements:
//
//     size * 2 |> super(%);          topic = size * 2; super(topic);
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { isPipeStep } from "@pipe-adverbs/parser";
import { findNode, marked, rebindsThis, unwrap } from "@pipe-adverbs/parser/meaning";
import { assign, errorAt, unnamed } from "../nodes";

export const isSuperCall = (node: t.Node): boolean => t.isCallExpression(node) && t.isSuper(node.callee);

const superCallIn = (node: t.Node): t.Node | undefined => findNode(node, isSuperCall, rebindsThis);

/** The statement of a constructor that is a pipeline with a call of `super`. Ask before the pipeline is lowered. */
export function pipelineWithSuper({ body }: t.ClassMethod): t.ExpressionStatement | undefined {
  return body.body.find(
    (node): node is t.ExpressionStatement =>
      t.isExpressionStatement(node) && isPipeStep(unwrap(node.expression)) && Boolean(superCallIn(node)),
  );
}

/** Makes the `super(…)` in the lowered `statement` a statement of its own. Gives whether it could. */
export function setSuperApart({ body }: t.ClassMethod, statement: t.ExpressionStatement): boolean {
  const parts = partsInOrder(statement.expression);
  if (!parts.some(isSuperCall)) return false;
  statement.expression = parts.pop()!;
  const statements = parts.map((part) =>
    marked({ ...t.expressionStatement(part), loc: part.loc }, { opensStatement: true }),
  );
  body.body.splice(body.body.indexOf(statement), 0, ...statements);
  return true;
}

/** Expressions that do what `node` does when they run in turn. The last gives its value. */
function partsInOrder(node: t.Expression): t.Expression[] {
  if (!superCallIn(node)) return [node];
  const value = unwrap(node) as t.Expression;
  if (t.isSequenceExpression(value)) return value.expressions.flatMap(partsInOrder);
  if (!t.isAssignmentExpression(value, { operator: "=" }) || !t.isIdentifier(value.left)) return [value];
  const parts = partsInOrder(value.right);
  const result = isSuperCall(parts.at(-1)!) ? t.thisExpression() : unnamed(parts.pop()!);
  return [...parts, assign(value.left.name, result)];
}

/** For a host whose TypeScript compiler would set the parameter properties before a nested `super(…)`. */
export function refuseNestedSuper(file: BabelFile, { params }: t.ClassMethod, statement: t.Statement): void {
  if (!params.some((param) => t.isTSParameterProperty(param))) return;
  const message =
    "In a constructor with parameter properties, `super(…)` must be the whole body of a plain step, or a statement. Put the pipeline in its arguments: `super(input |> …)`.";
  throw errorAt(file, superCallIn(statement) ?? statement, message);
}
