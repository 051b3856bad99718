// Expressions that always end in an array literal, such as `test ? [a, b] : []`. A loop keeps the items
// of a short one in variables, and makes no array.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { unwrap } from "@pipe-adverbs/parser/meaning";
import { assign, unnamed } from "../nodes";
import { variable, type LoopSite, type Source } from "./site";

const SLOTS = ["first", "second", "third", "fourth"];

export interface ShortLiteral {
  /** The variables for the items. A round takes the first. */
  slots: string[];
  /** The literal, as an expression that fills the slots and gives the number of items. */
  count: t.Expression;
  /** Moves the later items up by one slot. */
  shifts: t.Statement[];
  /** Tests whether `left`, which started as `count`, allows another round, and counts it down. */
  goOn(this: void, left: string): t.Expression;
}

/** Gives undefined unless the source is always a short array literal. */
export function shortLiteral(source: Source, at: LoopSite): ShortLiteral | undefined {
  const size = longestLiteral(source);
  if (!size || size > SLOTS.length) return undefined;
  const slots = SLOTS.slice(0, size).map((base) => variable(base, at));
  const shifts = slots
    .slice(1)
    .map((slot, index) => t.expressionStatement(assign(slots[index], t.identifier(slot))));

  function goOn(left: string): t.Expression {
    const one = (): t.Expression => t.numericLiteral(1);
    if (size === 1) return t.booleanLiteral(false);
    // A constant shows the engine that the second round is the last, so that it unrolls the loop.
    const fewer = size === 2 ? assign(left, one()) : t.updateExpression("--", t.identifier(left));
    return t.logicalExpression("&&", t.binaryExpression(">", t.identifier(left), one()), fewer);
  }
  return { slots, count: asCount(source.value, slots), shifts, goOn };
}

/** The most items that the source can have. Gives undefined if it may be other than a literal. */
function longestLiteral({ value, side }: Source): number | undefined {
  const lengths = outcomes(value).map((outcome) => {
    if (t.isNullLiteral(outcome) && side === "body") return 0;
    const isDense =
      t.isArrayExpression(outcome) && outcome.elements.every((element) => t.isExpression(element));
    return isDense ? outcome.elements.length : undefined;
  });
  return lengths.every((length) => length !== undefined) ? Math.max(...lengths) : undefined;
}

/** Makes `[a, b]` into `(first = a, second = b, 2)`, and `null` into -1. */
function asCount(node: t.Expression, slots: string[]): t.Expression {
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
