// A loop over a short array literal. Its items go in variables, and no array is made.
import * as t from "@babel/types";
import { assign, callMethod, constant, dot } from "../nodes";
import { asCount, longestLiteral } from "./literals";
import {
  counted,
  hidden,
  hiddenConstant,
  inRound,
  variable,
  type LoopSite,
  type Round,
  type Source,
} from "./site";

const SLOTS = ["first", "second", "third", "fourth"];

/** How a kind of loop reads. The runtime gives a cursor if the program has changed how arrays iterate. */
export interface Reader {
  step(cursor: string): t.Expression;
  fromSlot(slot: string): t.Expression;
}

/** Writes the loop over a source that is always a short array literal. Gives undefined for any other source. */
export function literalLevel(
  source: Source,
  at: LoopSite,
  round: Round,
  reader: Reader,
): t.Statement[] | undefined {
  const size = longestLiteral(source);
  if (!size || size > SLOTS.length) return undefined;

  const [count, cursor, item] = ["count", "cursor", "item"].map((base) => variable(base, at));
  const slots = SLOTS.slice(0, size).map((base) => variable(base, at));
  const stepOr = (otherwise: t.Expression): t.Expression =>
    hidden(ifCursor(reader.step(cursor), otherwise, at), at);
  const exceeds = (number: t.Expression, bound: number): t.Expression =>
    t.binaryExpression(">", number, t.numericLiteral(bound));

  const shifts = slots
    .slice(1)
    .map((slot, index) => t.expressionStatement(assign(slots[index], t.identifier(slot))));
  const body = [readItem(item, reader.fromSlot(slots[0]), at), ...shifts, ...round(item, inRound(at))];
  // With one item, the engine sees that a `do…while` never goes round, which it would not see of a `for`.
  // It also makes quicker code of `count-- > 1` than of `--count > 0`.
  const hasMore =
    size > 1 ? exceeds(t.updateExpression("--", t.identifier(count)), 1) : t.booleanLiteral(false);
  const loop = t.doWhileStatement(stepOr(hasMore), t.blockStatement(body));
  const items = [count, ...slots].map((name) => t.identifier(name));
  const open = callMethod(at.loop!, "literal", t.stringLiteral(source.side), ...items);
  return [
    t.variableDeclaration(
      "let",
      slots.map((slot) => t.variableDeclarator(t.identifier(slot))),
    ),
    counted("let", count, asCount(source.value, slots)),
    constant(t.identifier(cursor), open),
    hidden(t.ifStatement(stepOr(exceeds(t.identifier(count), 0)), loop), at, "else"),
  ];
}

export function ifCursor(yes: t.Expression, no: t.Expression, at: LoopSite): t.Expression {
  return t.conditionalExpression(t.identifier(variable("cursor", at)), yes, no);
}

export function readItem(item: string, withoutCursor: t.Expression, at: LoopSite): t.Statement {
  const fromCursor = dot(t.identifier(variable("cursor", at)), "value");
  return hiddenConstant(item, ifCursor(fromCursor, withoutCursor, at), at);
}
