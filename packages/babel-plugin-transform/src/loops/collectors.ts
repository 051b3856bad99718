// The adverbs that make one value of their input, as loops. Two traits say it all: what the body gives
// decides which values the loop takes, and what the step gives decides where they go.
import * as t from "@babel/types";
import type { AdverbTraits } from "@pipe-adverbs/parser/meaning";
import { constant, dot, voidZero } from "../nodes";
import { hidden, ownConstant, stored, variable, type LoopSite, type Sink, type Take } from "./site";

/** How a loop builds one value. */
export interface Collection {
  setUp: t.Statement[];
  take: Take;
  result: t.Expression;
}

/** @param source The constant that holds the input. */
export function collectionFor({ gives, bodyGives }: AdverbTraits, source: string, at: LoopSite): Collection {
  if (gives === "first") return { setUp: [], take: (item) => [t.returnStatement(item)], result: voidZero() };
  if (gives === "total") return intoTotal(at);
  return bodyGives === "value" ? intoArrayAsLongAs(source, at) : intoArray(at);
}

/** Takes what the body gives for `topic`, and hands the values that count to `take`. */
export function sinkFor({ bodyGives, name }: AdverbTraits, topic: string, take: Take): Sink {
  if (bodyGives === "items") return { takes: "items", adverb: name, take };
  if (bodyGives !== "test") return { takes: "value", take };

  function takeIfKept(value: t.Expression, at: LoopSite): t.Statement[] {
    const { name: test, store } = stored("isKept", value, at);
    return [
      ...store,
      hidden(t.ifStatement(t.identifier(test), t.blockStatement(take(t.identifier(topic), at))), at),
    ];
  }
  return { takes: "value", take: takeIfKept };
}

export function intoArray(at: LoopSite): Collection {
  const results = variable("results", at);
  // `push` may have been replaced.
  const end = (): t.LVal =>
    t.memberExpression(ownConstant(results), dot(t.identifier(results), "length"), true);
  return {
    setUp: [constant(t.identifier(results), t.arrayExpression())],
    take: (item) => [store(end(), item)],
    result: t.identifier(results),
  };
}

function intoArrayAsLongAs(source: string, at: LoopSite): Collection {
  const { runtime } = at.place;
  const [results, length] = [variable("results", at), variable("length", at)];
  const end = (): t.LVal =>
    t.memberExpression(ownConstant(results), t.updateExpression("++", t.identifier(length)), true);
  return {
    setUp: [
      constant(t.identifier(results), runtime.call("roomFor", [t.identifier(source)])),
      counter(length),
    ],
    take: (value) => [store(end(), value)],
    result: runtime.call("trimmed", [t.identifier(results), t.identifier(length)]),
  };
}

function intoTotal(at: LoopSite): Collection {
  const total = variable("total", at);
  function add(value: t.Expression, inner: LoopSite): t.Statement[] {
    const { name, store: storeTerm } = stored("term", value, inner);
    const type = t.unaryExpression("typeof", t.identifier(name));
    const isNumber = t.binaryExpression("===", type, t.stringLiteral("number"));
    const call = at.place.runtime.call("addend", [t.identifier(name)]);
    // A stack trace goes by the callee's position.
    const checked = { ...call, callee: { ...call.callee, loc: value.loc }, loc: value.loc };
    const term = hidden(t.conditionalExpression(isNumber, t.identifier(name), checked), at);
    return [...storeTerm, t.expressionStatement(t.assignmentExpression("+=", t.identifier(total), term))];
  }
  return { setUp: [counter(total)], take: add, result: t.identifier(total) };
}

const counter = (name: string): t.Statement =>
  t.variableDeclaration("let", [t.variableDeclarator(t.identifier(name), t.numericLiteral(0))]);

/** Coverage tools count it as the statement that runs `value`. */
function store(target: t.LVal, value: t.Expression): t.Statement {
  return { ...t.expressionStatement(t.assignmentExpression("=", target, value)), loc: value.loc };
}
