// One loop of a chain of `asyncEach` steps.
import * as t from "@babel/types";
import { constant, dot } from "../nodes";
import { literalLevel } from "./literal-level";
import { hidden, inRound, startedLoop, variable, type Position, type Round, type Source } from "./position";

export function asyncLevel(source: Source, at: Position, round: Round): t.Statement[] {
  const { value, side } = source;
  const { loop } = at;
  if (!loop) {
    const start = { ...at.place.runtime.call("startAsyncLoop", [value]), loc: value.loc };
    return [startedLoop(start, true, at, (started) => [whileItems(started, round)])];
  }
  const literal = literalLevel(source, at, round, { step, fromSlot: (slot) => settled(slot, loop) });
  if (literal) return literal;
  const open = { ...call(loop, "open", value, t.stringLiteral(side)), loc: value.loc };
  return [{ ...t.expressionStatement(open), loc: value.loc }, whileItems(at, round)];
}

function whileItems(at: Position, round: Round): t.Statement {
  const item = variable("item", at);
  const body = [
    constant(t.identifier(item), dot(t.identifier(at.loop!), "value")),
    ...round(item, inRound(at)),
  ];
  return t.whileStatement(hidden(step(at.loop!), at), t.blockStatement(body));
}

function step(loop: string): t.Expression {
  const outcome = t.awaitExpression(dot(t.identifier(loop), "pending"));
  return t.logicalExpression("??", call(loop, "step"), call(loop, "resume", outcome));
}

function settled(slot: string, loop: string): t.Expression {
  const mustWait = call(loop, "isThenable", t.identifier(slot));
  return t.conditionalExpression(mustWait, t.awaitExpression(t.identifier(slot)), t.identifier(slot));
}

const call = (loop: string, method: string, ...args: t.Expression[]): t.CallExpression =>
  t.callExpression(dot(t.identifier(loop), method), args);
