// One loop of a chain of `asyncEach` steps.
import * as t from "@babel/types";
import { callMethod, constant, dot } from "../nodes";
import { literalLevel } from "./literal-level";
import { hidden, inRound, startedLoop, variable, type LoopSite, type Round, type Source } from "./site";

export function asyncLevel(source: Source, at: LoopSite, round: Round): t.Statement[] {
  const { value, side } = source;
  const { loop } = at;
  if (!loop) {
    const start = { ...at.place.runtime.call("startAsyncLoop", [value]), loc: value.loc };
    return [startedLoop(start, true, at, (started) => [whileItems(started, round)])];
  }
  const literal = literalLevel(source, at, round, { step, fromSlot: (slot) => settled(slot, loop) });
  if (literal) return literal;
  const open = { ...callMethod(loop, "open", value, t.stringLiteral(side)), loc: value.loc };
  return [{ ...t.expressionStatement(open), loc: value.loc }, whileItems(at, round)];
}

function whileItems(at: LoopSite, round: Round): t.Statement {
  const item = variable("item", at);
  const body = [
    constant(t.identifier(item), dot(t.identifier(at.loop!), "value")),
    ...round(item, inRound(at)),
  ];
  return t.whileStatement(hidden(step(at.loop!), at), t.blockStatement(body));
}

function step(loop: string): t.Expression {
  return t.logicalExpression("??", callMethod(loop, "step"), callMethod(loop, "resume", awaitPending(loop)));
}

function settled(slot: string, loop: string): t.Expression {
  return t.conditionalExpression(
    callMethod(loop, "mustWaitFor", t.identifier(slot)),
    awaitPending(loop),
    t.identifier(slot),
  );
}

const awaitPending = (loop: string): t.Expression => t.awaitExpression(dot(t.identifier(loop), "pending"));
