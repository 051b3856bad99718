// Chooses the shape of each step.
import * as t from "@babel/types";
import { unwrap } from "@pipe-adverbs/babel-plugin-transform/internal";
import type { PipeStep } from "@pipe-adverbs/parser";
import { adverbCall } from "./adverb";
import { fitsInline, inlineMaybe, plainStep } from "./inline";
import { pausingStep } from "./pausing";
import type { Place } from "./place";
import { asValue, isMoreThanValue } from "./references";
import { bodyArrow, stepOf, type Step } from "./step";
import { asOptionalChain, blursNullish, chainStartOf, guardsRest, isCondition } from "./tests";
import { readsNarrowed, withMergedItems } from "./types";

export function lowerStep(node: PipeStep, place: Place): t.Expression {
  const step = stepOf(node, place.job);
  const result = shape(place.lower(step.input, place), step, place);
  const isDeclared = !place.job.foreign.has(unwrap(result));
  return isMoreThanValue(result, step.path, isDeclared) ? asValue(result, step.path) : result;
}

function shape(input: t.Expression, step: Step, place: Place): t.Expression {
  const { callee = "null", suspends } = step;
  const { job } = place;
  const { isTyped } = job;
  if (callee === "null" && (!suspends || fitsInline(step, place))) return plainStep(input, step, place);
  if (callee === "maybe" && fitsInline(step, place)) {
    const start = isTyped && blursNullish(step.path, job) && chainStartOf(step);
    if (start) return place.lower(asOptionalChain(step.body, start), { ...place, topic: () => input });
    const isTest = isCondition(step.path, job) || guardsRest(step.path);
    const narrows = isTyped && ((isTest && t.isIdentifier(input)) || readsNarrowed(step));
    if (suspends || narrows) return inlineMaybe(input, step, place);
  }
  if (suspends) return pausingStep(input, step, place);
  return adverbCall(input, step, place, (place) => {
    const body = bodyArrow(step, place);
    return isTyped ? withMergedItems(body, step, place) : body;
  });
}
