// `list`, `first`, `map` and `sum` as loops.
import * as t from "@babel/types";
import type { Collector } from "../analysis/adverbs";
import type { Step } from "../lowering/place";
import { constant, dot } from "../nodes";
import { deliver, writeBody } from "./chain";
import { hidden, ownConstant, stored, variable, type Position, type Sink } from "./position";
import { syncLevel } from "./sync-level";

/** How a loop builds one value. */
export interface Collection {
  setUp: t.Statement[];
  sink: Sink;
  result: t.Expression;
}

export function writeCollector(step: Step, input: t.Expression, at: Position, outer: Sink): t.Statement[] {
  const { name: source, store: storeInput } = stored("source", input, at);
  const { setUp, sink, result } = COLLECTIONS[step.kind as Collector](at, source);
  const value = { ...ownConstant(source), loc: input.loc };
  const loops = syncLevel({ value, adverb: step.kind, side: "input" }, at, (topic, inner) =>
    writeBody(step, topic, inner, sink),
  );
  const after = { ...at, place: { ...at.place, depth: at.place.depth + 1 } };
  return [...storeInput, ...setUp, ...loops, ...deliver(result, after, outer)];
}

const COLLECTIONS: Record<Collector, (at: Position, source: string) => Collection> = {
  list: (at) => intoArray(at, "list"),

  first: () => ({
    setUp: [],
    sink: { takes: "each", adverb: "first", take: (item) => [t.returnStatement(item)] },
    result: t.unaryExpression("void", t.numericLiteral(0)),
  }),

  map(at, source) {
    const { runtime } = at.place;
    const [results, length] = [variable("results", at), variable("length", at)];
    const nextPlace = (): t.LVal =>
      t.memberExpression(t.identifier(results), t.updateExpression("++", t.identifier(length)), true);
    return {
      setUp: [
        constant(t.identifier(results), runtime.call("roomFor", [t.identifier(source)])),
        counter(length),
      ],
      sink: { takes: "value", take: (value) => [store(nextPlace(), value)] },
      result: runtime.call("trimmed", [t.identifier(results), t.identifier(length)]),
    };
  },

  sum(at) {
    const total = variable("total", at);
    function add(value: t.Expression, inner: Position): t.Statement[] {
      const { name, store: storeTerm } = stored("term", value, inner);
      const type = t.unaryExpression("typeof", t.identifier(name));
      const isNumber = t.binaryExpression("===", type, t.stringLiteral("number"));
      const call = at.place.runtime.call("addend", [t.identifier(name)]);
      // A stack trace goes by the callee's position.
      const checked = { ...call, callee: { ...call.callee, loc: value.loc }, loc: value.loc };
      const term = hidden(t.conditionalExpression(isNumber, t.identifier(name), checked), at);
      return [...storeTerm, t.expressionStatement(t.assignmentExpression("+=", t.identifier(total), term))];
    }
    return { setUp: [counter(total)], sink: { takes: "value", take: add }, result: t.identifier(total) };
  },
};

export function intoArray(at: Position, adverb: string): Collection {
  const results = variable("results", at);
  // `push` may have been replaced.
  const end = (): t.LVal =>
    t.memberExpression(t.identifier(results), dot(t.identifier(results), "length"), true);
  return {
    setUp: [constant(t.identifier(results), t.arrayExpression())],
    sink: { takes: "each", adverb, take: (item) => [store(end(), item)] },
    result: t.identifier(results),
  };
}

const counter = (name: string): t.Statement =>
  t.variableDeclaration("let", [t.variableDeclarator(t.identifier(name), t.numericLiteral(0))]);

/** Coverage tools count it as the statement that runs `value`. */
function store(target: t.LVal, value: t.Expression): t.Statement {
  return { ...t.expressionStatement(t.assignmentExpression("=", target, value)), loc: value.loc };
}
