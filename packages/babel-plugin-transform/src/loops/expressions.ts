// Chains that stand in an expression. Each becomes one function, called at once with the first input.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isCollector } from "../analysis/adverbs";
import { keepingLexicalScope } from "../lexical";
import { Frame, type Place, type Step } from "../lowering/place";
import { chainOf, isLazy, writableStep, writeStep } from "./chain";
import { intoArray } from "./collectors";
import { ownConstant, scaffolding, variable, type Position, type Sink } from "./position";

const RETURN: Sink = { takes: "value", take: (value) => [{ ...t.returnStatement(value), loc: value.loc }] };

const YIELD: Sink = {
  takes: "asyncEach",
  adverb: "asyncEach",
  take: (item) => [t.expressionStatement(t.yieldExpression(item))],
};

/** Nothing, if the step is best left a call. */
export function stepAsLoop(node: t.Node, place: Place): t.Expression | undefined {
  const step = writableStep(node, place);
  if (!step) return undefined;
  if (step.kind === "asyncEach" && isLazy(step) && (step.suspends || goesOnWith("asyncEach", step, place))) {
    return calledAtOnce(step, place, "async generator", (input, at) => writeStep(step, input, at, YIELD));
  }
  const isHot = place.owner !== undefined || place.inLoop;
  const gains =
    isCollector(step.kind) || (step.kind === "maybe" && isHot && goesOnWith("maybe", step, place));
  if (!gains || step.suspends) return undefined;
  return calledAtOnce(step, place, "arrow", (input, at) => writeStep(step, input, at, RETURN));
}

/** An array of the items of a spread chain of `each` steps. Nothing, for any other spread. */
export function spreadAsArray(spread: t.Node | null, place: Place): t.Expression | undefined {
  if (!t.isSpreadElement(spread) || !place.job.facts.loopable.has(spread)) return undefined;
  const step = chainOf(spread.argument, "each", place);
  if (!step || step.suspends) return undefined;
  const array = calledAtOnce(step, place, "arrow", (input, at) => {
    const { setUp, sink, result } = intoArray(at, "each");
    return [...setUp, ...writeStep(step, input, at, sink), t.returnStatement(result)];
  });
  return inPlaceOf(spread.argument, array);
}

function goesOnWith(kind: Step["kind"], { body }: Step, place: Place): boolean {
  const next = writableStep(body, place);
  if (next?.kind === kind) return true;
  return (next?.kind === "null" || next?.kind === "maybe") && goesOnWith(kind, next, place);
}

function calledAtOnce(
  step: Step,
  place: Place,
  form: "arrow" | "async generator",
  write: (input: t.Expression, at: Position) => t.Statement[],
): t.Expression {
  const { lower, facts } = place.job;
  const input = lower(step.input, place);
  const frame = new Frame(true);
  const at: Position = {
    place: { ...place, frame, inLoop: false, wrappedIn: "arrow", nest: undefined },
    loop: undefined,
  };
  const parameter = variable("input", at);
  const statements = write(ownConstant(parameter), at);
  const body = scaffolding([...frame.declarations(), ...statements]);
  const parameters = [t.identifier(parameter)];
  const callee =
    form === "arrow"
      ? t.arrowFunctionExpression(parameters, body)
      : keepingLexicalScope(
          t.functionExpression(null, parameters, body, true, true),
          facts.freeName,
          place.thisIsLate,
        );
  return t.callExpression(callee, [input]);
}
