// Chains that stand in an expression. Each becomes one function, called at once with the first input.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { keepingLexicalScope } from "../lexical";
import { Frame, type Place } from "../lowering/place";
import { chainOf, lazyItemsOf, writableStep, writeStep, type WritableStep } from "./chain";
import { intoArray } from "./collectors";
import { ownConstant, scaffolding, variable, type LoopSite, type Sink } from "./site";

const RETURN: Sink = { takes: "value", take: (value) => [{ ...t.returnStatement(value), loc: value.loc }] };

const YIELD: Sink = {
  takes: "async items",
  take: (item) => [t.expressionStatement(t.yieldExpression(item))],
};

/** Writes the chain that starts at `node` as a function with loops. Gives undefined if the step is best left a call. */
export function stepAsLoop(node: t.Node, place: Place): t.Expression | undefined {
  const step = writableStep(node, place);
  if (!step) return undefined;
  if (lazyItemsOf(step) === "async items" && (step.suspends || repeatsAdverb(step, place))) {
    return calledAtOnce(step, place, "async generator", (input, at) => writeStep(step, input, at, YIELD));
  }
  const isHot = place.owner !== undefined || place.inLoop;
  const gains = step.traits.isCollector || (step.traits.skipsNullish && isHot && repeatsAdverb(step, place));
  if (!gains || step.suspends) return undefined;
  return calledAtOnce(step, place, "arrow", (input, at) => writeStep(step, input, at, RETURN));
}

/** An array of the items of a spread chain of `each` steps. Gives undefined for any other spread. */
export function spreadAsArray(spread: t.Node | null, place: Place): t.Expression | undefined {
  if (!t.isSpreadElement(spread) || !place.job.facts.loopable.has(spread)) return undefined;
  const step = chainOf(spread.argument, "items", place);
  if (!step || step.suspends) return undefined;
  const array = calledAtOnce(step, place, "arrow", (input, at) => {
    const { setUp, take, result } = intoArray(at);
    return [...setUp, ...writeStep(step, input, at, { takes: "items", take }), t.returnStatement(result)];
  });
  return inPlaceOf(spread.argument, array);
}

/** Whether a later step has the adverb of `step` too, with only steps between that run their body at once. */
function repeatsAdverb(step: WritableStep, place: Place): boolean {
  let next = writableStep(step.body, place);
  while (next?.traits.runsBodyAtOnce && next.traits.name !== step.traits.name)
    next = writableStep(next.body, place);
  return next?.traits.name === step.traits.name;
}

function calledAtOnce(
  step: WritableStep,
  place: Place,
  form: "arrow" | "async generator",
  write: (input: t.Expression, at: LoopSite) => t.Statement[],
): t.Expression {
  const { lower, facts } = place.job;
  const input = lower(step.input, place);
  const frame = new Frame(true);
  const at: LoopSite = {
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
          facts.names.like,
          place.thisIsLate,
        );
  return t.callExpression(callee, [input]);
}
