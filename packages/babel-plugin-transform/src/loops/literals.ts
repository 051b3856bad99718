// Expressions that always end in an array literal, such as `test ? [a, b] : []`.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { unwrap } from "@pipe-adverbs/parser/meaning";
import { assign, unnamed } from "../nodes";
import type { Source } from "./site";

/** The most items that the source can have. Gives undefined if it may be other than a literal. */
export function longestLiteral({ value, side }: Source): number | undefined {
  const lengths = outcomes(value).map((outcome) => {
    if (t.isNullLiteral(outcome) && side === "body") return 0;
    const isDense =
      t.isArrayExpression(outcome) && outcome.elements.every((element) => t.isExpression(element));
    return isDense ? outcome.elements.length : undefined;
  });
  return lengths.every((length) => length !== undefined) ? Math.max(...lengths) : undefined;
}

/** Makes `[a, b]` into `(first = a, second = b, 2)`, and `null` into -1. */
export function asCount(node: t.Expression, slots: string[]): t.Expression {
  const value = unwrap(node);
  if (t.isConditionalExpression(value)) {
    value.consequent = asCount(value.consequent, slots);
    value.alternate = asCount(value.alternate, slots);
    return value;
  }
  if (t.isSequenceExpression(value)) {
    value.expressions.push(asCount(value.expressions.pop()!, slots));
    return value;
  }
  if (!t.isArrayExpression(value)) return inPlaceOf(node, t.unaryExpression("-", t.numericLiteral(1)));
  const stores = value.elements.map((element, index) =>
    assign(slots[index], unnamed(element as t.Expression)),
  );
  const count = t.numericLiteral(stores.length);
  return inPlaceOf(node, stores.length > 0 ? t.sequenceExpression([...stores, count]) : count);
}

function outcomes(node: t.Node): t.Node[] {
  const value = unwrap(node);
  if (t.isConditionalExpression(value)) return [value.consequent, value.alternate].flatMap(outcomes);
  return t.isSequenceExpression(value) ? outcomes(value.expressions.at(-1)!) : [value];
}
