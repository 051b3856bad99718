// One loop of a chain of `asyncEach` steps. See loops/async-loop.ts in the runtime.
import * as t from "@babel/types";
import { callMethod, constant, dot } from "../nodes";
import { shortLiteral, type ShortLiteral } from "./literals";
import {
  counted,
  hidden,
  hiddenConstant,
  inRound,
  startedLoop,
  variable,
  variables,
  type LoopSite,
  type Round,
  type Source,
} from "./site";

export function asyncLevel(source: Source, at: LoopSite, round: Round): t.Statement[] {
  const { value, side } = source;
  const { loop } = at;
  if (!loop) {
    const start = { ...at.place.runtime.call("startAsyncLoop", [value]), loc: value.loc };
    return [startedLoop(start, true, at, (started) => [whileItems(started, round)])];
  }
  const literal = shortLiteral(source, at);
  if (literal) return literalLevel(literal, side, at, round);
  const open = { ...callMethod(loop, "open", value, t.stringLiteral(side)), loc: value.loc };
  return [{ ...t.expressionStatement(open), loc: value.loc }, whileItems(at, round)];
}

function whileItems(at: LoopSite, round: Round): t.Statement {
  const topic = variable("topic", at);
  const body = [
    constant(t.identifier(topic), dot(t.identifier(at.loop!), "value")),
    ...round(topic, inRound(at)),
  ];
  return t.whileStatement(hidden(step(at.loop!), at), t.blockStatement(body));
}

function literalLevel(
  literal: ShortLiteral,
  side: Source["side"],
  at: LoopSite,
  round: Round,
): t.Statement[] {
  const { slots, count, shifts, goOn } = literal;
  const [left, cursor, topic] = ["left", "cursor", "topic"].map((base) => variable(base, at));
  const ifCursor = (yes: t.Expression, no: t.Expression): t.Expression =>
    t.conditionalExpression(t.identifier(cursor), yes, no);
  const stepOr = (otherwise: t.Expression): t.Expression => hidden(ifCursor(step(cursor), otherwise), at);

  const item = ifCursor(dot(t.identifier(cursor), "value"), settled(slots[0], at.loop!));
  const body = [hiddenConstant(topic, item, at), ...shifts, ...round(topic, inRound(at))];
  const loop = t.doWhileStatement(stepOr(goOn(left)), t.blockStatement(body));
  const parts = [left, ...slots].map((name) => t.identifier(name));
  const hasAny = t.binaryExpression(">", t.identifier(left), t.numericLiteral(0));
  return [
    t.variableDeclaration("let", [...variables(slots), counted(left, count)]),
    constant(t.identifier(cursor), callMethod(at.loop!, "literal", t.stringLiteral(side), ...parts)),
    hidden(t.ifStatement(stepOr(hasAny), loop), at, "else"),
  ];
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
