// One loop of a chain of `asyncEach` steps.
import * as t from "@babel/types";
import { constant, dot } from "../nodes";
import { hidden, inRound, startedLoop, variable, type Position, type Round, type Source } from "./position";

export function asyncLevel({ value, side }: Source, at: Position, round: Round): t.Statement[] {
  if (!at.loop) {
    const start = { ...at.place.runtime.call("startAsyncLoop", [value]), loc: value.loc };
    return [startedLoop(start, true, at, (started) => [whileItems(started, round)])];
  }
  const open = t.callExpression(dot(t.identifier(at.loop), "open"), [value, t.stringLiteral(side)]);
  return [{ ...t.expressionStatement({ ...open, loc: value.loc }), loc: value.loc }, whileItems(at, round)];
}

function whileItems(at: Position, round: Round): t.Statement {
  const item = variable("item", at);
  const member = (name: string): t.Expression => dot(t.identifier(at.loop!), name);
  const hasItem = t.logicalExpression(
    "??",
    t.callExpression(member("step"), []),
    t.awaitExpression(member("pending")),
  );
  const body = [constant(t.identifier(item), member("value")), ...round(item, inRound(at))];
  return t.whileStatement(hidden(hasItem, at), t.blockStatement(body));
}
