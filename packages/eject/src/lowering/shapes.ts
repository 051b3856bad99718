// Chooses the shape of each step.
import * as t from "@babel/types";
import { isSuperCall } from "@pipe-adverbs/babel-plugin-transform/internal";
import type { PipeStep } from "@pipe-adverbs/parser";
import { findNode } from "@pipe-adverbs/parser/meaning";
import { adverbCall } from "./adverb";
import { fitsInline, inlineMaybe, plainStep } from "./inline";
import { mayLeadStatement } from "./lines";
import { pausingStep } from "./pausing";
import { notFirst, type Spot } from "./spot";
import { asValue, isMoreThanValue } from "./references";
import { bodyArrow, stepOf, type SurveyedStep } from "./step";
import { asOptionalChain, blursNullish, chainStartOf, guardsRest, isCondition } from "./conditions";
import { readsNarrowed, withMergedItems } from "./types";

export function lowerStep(node: PipeStep, spot: Spot): t.Expression {
  const step = stepOf(node, spot.job);
  const input = withSuperCallApart(spot.lower(step.input, spot), spot);
  const staysInPlace = spot.job.keepsLines ? !mayLeadStatement(input, step, spot) : keepsItsLine(step, spot);
  const result = shape(input, step, staysInPlace ? notFirst(spot) : spot);
  return isMoreThanValue(result, step.path, spot.job) ? asValue(result, step.path, spot.job) : result;
}

/** `super(…)` gives `this`, and TypeScript wants it to be a statement. */
function withSuperCallApart(input: t.Expression, { isFirst, before, job }: Spot): t.Expression {
  if (!isFirst || !isSuperCall(input)) return input;
  before.push(t.expressionStatement(input));
  const result = t.thisExpression();
  job.reads.set(result, "constant");
  return result;
}

/** Whether the step is all on a line with a directive. A new statement would split that line, and an arrow does not. */
function keepsItsLine({ input, body, suspends }: SurveyedStep, { job }: Spot): boolean {
  const line = body.loc?.end.line ?? 0;
  if (!job.directedLines.has(line) || input.loc?.end.line !== line) return false;
  // Neither a pause nor, in TypeScript, a call of `super` can go into a function.
  return !suspends && !findNode(body, t.isSuper);
}

function shape(input: t.Expression, step: SurveyedStep, spot: Spot): t.Expression {
  const { traits, suspends } = step;
  const { job } = spot;
  const { isTyped } = job;
  if (traits?.isPlain && (!suspends || fitsInline(step, spot))) return plainStep(input, step, spot);
  if (traits?.skipsNullish && fitsInline(step, spot)) {
    const start = isTyped && blursNullish(step.path, job) && chainStartOf(step);
    const isTest = isCondition(step.path, job) || guardsRest(step.path);
    const narrowsInput = isTyped && isTest && t.isIdentifier(input);
    // A check needs no import, and loses nothing that has been narrowed. Linters report `undefined === null`.
    const prefersCheck = job.keepsLines && traits.isImplicit && !t.isIdentifier(input, { name: "undefined" });
    if (start || suspends || narrowsInput || prefersCheck || (isTyped && readsNarrowed(step))) {
      job.imports.drop(step.adverb!);
      if (start) return spot.lower(asOptionalChain(step.body, start), { ...spot, topic: () => input });
      return inlineMaybe(input, step, spot, narrowsInput);
    }
  }
  if (suspends) return pausingStep(input, step, spot);
  return adverbCall(input, step, spot, (spot) => {
    const body = bodyArrow(step, spot);
    return isTyped ? withMergedItems(body, step, spot) : body;
  });
}
