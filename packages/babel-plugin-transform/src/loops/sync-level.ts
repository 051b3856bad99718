// One loop of a chain of `each` steps.
import { statements } from "@babel/template";
import * as t from "@babel/types";
import { assign, constant, dot } from "../nodes";
import { asCount, longestLiteral } from "./literals";
import {
  counted,
  hidden,
  inRound,
  startedLoop,
  stored,
  variable,
  type Position,
  type Round,
  type Source,
} from "./position";

const SLOTS = ["first", "second", "third", "fourth"];

export function syncLevel(source: Source, at: Position, round: Round): t.Statement[] {
  if (!at.loop) {
    const start = at.place.runtime.call("startLoop", []);
    return [startedLoop(start, false, at, (started) => syncLevel(source, started, round))];
  }
  const size = longestLiteral(source);
  const isShortLiteral = size !== undefined && size > 0 && size <= SLOTS.length;
  return isShortLiteral ? literalLevel(source, size, at, round) : indexedLevel(source, at, round);
}

const buildIndexed = statements(`
  const %%cursor%% = %%open%%;
  for (let %%index%% = 0; %%hasItem%%; %%index%%++) {
    const %%item%% = %%read%%;
    %%body%%
  }
`);

function indexedLevel({ value, adverb, side }: Source, at: Position, round: Round): t.Statement[] {
  const { name: items, store } = stored("items", value, at);
  const [cursor, index, item] = ["cursor", "index", "item"].map((base) => variable(base, at));
  const names = [t.identifier(items), t.stringLiteral(adverb), t.stringLiteral(side)];
  const isInRange = t.binaryExpression("<", t.identifier(index), dot(t.identifier(items), "length"));
  const loop = buildIndexed({
    cursor,
    index,
    item,
    open: { ...t.callExpression(dot(t.identifier(at.loop!), "open"), names), loc: value.loc },
    hasItem: stepOr(isInRange, at),
    read: valueOr(t.memberExpression(t.identifier(items), t.identifier(index), true), at),
    body: round(item, inRound(at)),
  });
  return [...store, ...loop];
}

/**
 * A literal's items go in variables, and no array is made. With one item, the engine sees that the
 * `do…while` never goes round, which it would not see of a `for`.
 */
function literalLevel({ value }: Source, size: number, at: Position, round: Round): t.Statement[] {
  const [count, cursor, item] = ["count", "cursor", "item"].map((base) => variable(base, at));
  const slots = SLOTS.slice(0, size).map((base) => variable(base, at));
  const isPositive = (number: t.Expression): t.Expression =>
    t.binaryExpression(">", number, t.numericLiteral(0));
  const hasMore =
    size > 1 ? isPositive(t.updateExpression("--", t.identifier(count), true)) : t.booleanLiteral(false);
  const shifts = slots
    .slice(1)
    .map((slot, index) => t.expressionStatement(assign(slots[index], t.identifier(slot))));
  const body = [
    constant(t.identifier(item), valueOr(t.identifier(slots[0]), at)),
    ...shifts,
    ...round(item, inRound(at)),
  ];
  const open = t.callExpression(
    dot(t.identifier(at.loop!), "literal"),
    [count, ...slots].map((name) => t.identifier(name)),
  );
  const loop = t.doWhileStatement(stepOr(hasMore, at), t.blockStatement(body));
  return [
    t.variableDeclaration(
      "let",
      slots.map((slot) => t.variableDeclarator(t.identifier(slot))),
    ),
    counted("let", count, asCount(value, slots)),
    constant(t.identifier(cursor), open),
    hidden(t.ifStatement(stepOr(isPositive(t.identifier(count)), at), loop), at, "else"),
  ];
}

const stepOr = (otherwise: t.Expression, at: Position): t.Expression =>
  fromCursor((cursor) => t.callExpression(dot(cursor, "step"), []), otherwise, at);

const valueOr = (otherwise: t.Expression, at: Position): t.Expression =>
  fromCursor((cursor) => dot(cursor, "value"), otherwise, at);

function fromCursor(
  use: (cursor: t.Identifier) => t.Expression,
  otherwise: t.Expression,
  at: Position,
): t.Expression {
  const cursor = variable("cursor", at);
  return hidden(t.conditionalExpression(t.identifier(cursor), use(t.identifier(cursor)), otherwise), at);
}
