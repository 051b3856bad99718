// Chains that stand in an expression. Each becomes one function, called at once with the first input.
// If the chain pauses, that function is not valid yet, and pausing/ gives it its last shape.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { findPause } from "@pipe-adverbs/parser/meaning";
import { keepingLexicalScope } from "../lexical";
import { Frame, deeper, type Place } from "../lowering/place";
import { chainOf, collects, lazyItemsOf, writableStep, writeStep, type WritableStep } from "./chain";
import { intoArray } from "./collectors";
import { RETURN, ownConstant, scaffolding, variable, type LoopSite, type Sink } from "./site";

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
  if (!(step.suspends ? leadsToCollector(step, place) : gainsByLoop(step, place))) return undefined;
  const call = calledAtOnce(step, place, "arrow", (input, at) => writeStep(step, input, at, RETURN));
  if (step.suspends) place.job.pausingLoops.set(call, { place, yields: step.firstYield !== undefined });
  return call;
}

function gainsByLoop(step: WritableStep, place: Place): boolean {
  const isHot = place.owner !== undefined || place.inLoop;
  return collects(step) || Boolean(step.traits.skipsNullish && isHot && repeatsAdverb(step, place));
}

/** Whether the step collects, or only steps that run their body at once stand between it and one that does. */
function leadsToCollector(step: WritableStep, place: Place): boolean {
  if (!step.traits.runsBodyAtOnce) return collects(step);
  const next = writableStep(step.body, deeper(place));
  // An earlier pause stays out of the loop's function, where it could take one more microtask.
  return next !== undefined && !findPause(next.input) && leadsToCollector(next, deeper(place));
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
): t.CallExpression {
  const { lower, facts } = place.job;
  // The input of a loop that pauses may move in beside the loop's constants.
  const input = lower(step.input, step.suspends ? { ...place, inChain: true } : place);
  const frame = new Frame(true);
  const wrappedIn = form === "arrow" && place.wrappedIn === "generator" ? "generator" : "arrow";
  const at: LoopSite = {
    place: { ...place, frame, inLoop: false, inChain: true, wrappedIn, nest: undefined },
    loop: undefined,
  };
  const parameter = variable(step.traits.runsBodyAtOnce ? "topic" : "input", at);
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
