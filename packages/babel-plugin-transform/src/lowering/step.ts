// Chooses the shape of each step, and builds those that do not pause in a generator.
import * as t from "@babel/types";
import { unwrap } from "@pipe-adverbs/parser/meaning";
import type { PipeStep } from "@pipe-adverbs/parser";
import { hiddenIn } from "../comments/coverage";
import { stepAsLoop } from "../loops/expressions";
import { assign, isNullish, unnamed } from "../nodes";
import { adverbArguments, adverbAsCallee } from "./adverb";
import { bodyArrow } from "./body";
import { isDefinition } from "./components";
import { withNames } from "./nest";
import { nameAtDepth, stepOf, uniqueName, type Place, type AnalysedStep } from "./place";
import { suspendingStep } from "./suspending";

export function lowerStep(node: PipeStep, place: Place): t.Expression {
  const loop = stepAsLoop(node, place);
  if (loop) return loop;
  const { facts, lower } = place.job;
  const step = stepOf(node, place.job);
  const input = lower(step.input, place);

  if (fitsInTemporary(step, place)) return inlineStep(input, step, place);
  if (step.suspends) return suspendingStep(input, step, place);
  if (step.traits?.isPlain) return t.callExpression(bodyArrow(step, place), [input]);
  if (facts.fusible.has(node)) return place.runtime.call("fusedEach", [input, bodyArrow(step, place)]);
  if (step.isFunction) return t.callExpression(adverbAsCallee(step, place), [input, bodyArrow(step, place)]);
  return place.runtime.call("applyAdverb", [input, ...adverbArguments(step, place), bodyArrow(step, place)]);
}

/** A variable of the enclosing function can hold the topic when nothing can see it being reused. */
function fitsInTemporary(
  { input, traits, binding, suspends, isCaptured }: AnalysedStep,
  place: Place,
): boolean {
  // Vue and Svelte bring a component's context back only after an `await` that they can see.
  const hasVariables = place.frame.isPrivate || (suspends && place.job.isComponent);
  if (!hasVariables || (isCaptured && (binding || place.inLoop))) return false;
  if (suspends) return Boolean(traits?.runsBodyAtOnce) && (!binding || binding.type === "Identifier");
  if (!traits?.isPlain || binding) return false;
  // At the top level, plugins would name a definition after the temporary, and bundlers would keep a closure's.
  return Boolean(place.owner) || !(isDefinition(input) || isCaptured);
}

/** `(topic = input, body)`, with a check for `maybe`. An `await` or `yield` stays as it is. */
function inlineStep(input: t.Expression, step: AnalysedStep, place: Place): t.Expression {
  const { frame, job } = place;
  const topic =
    step.isCaptured || place.inJsx || place.inChain || !frame.isPrivate
      ? frame.declare(uniqueName("topic", job))
      : frame.declare(nameAtDepth("topic", place));
  for (const use of step.nameUses) use.name = topic;
  const nest = withNames(place.nest, [topic]);
  const value = job.lower(step.body, { ...place, topic, nest, depth: place.depth + 1 });
  const body = withHints(step, step.traits!.isPlain ? value : withStop(step, value));
  // A debugger stops at the store, so that stands for the input.
  const store = { ...assign(topic, unnamed(input)), loc: input.loc };
  if (step.traits!.isPlain) return before(store, body);

  // Only the body is a branch to coverage tools, as `?.` is none.
  const test = t.sequenceExpression([store, hiddenIn(job.file, isNullish(topic))]);
  return t.conditionalExpression(test, hiddenIn(job.file, t.identifier(topic)), body);
}

/** `first, rest`, as one flat sequence. */
function before(first: t.Expression, rest: t.Expression): t.Expression {
  const isBareSequence = t.isSequenceExpression(rest) && !rest.leadingComments && !rest.trailingComments;
  return t.sequenceExpression([first, ...(isBareSequence ? rest.expressions : [withValueKept(rest)])]);
}

/** Compiling for ES5, Babel drops the value of a destructuring assignment that stands in a sequence, even last. */
function withValueKept(value: t.Expression): t.Expression {
  const bare = unwrap(value);
  const isDestructuring = t.isAssignmentExpression(bare) && t.isPattern(bare.left);
  return isDestructuring ? t.logicalExpression("&&", t.booleanLiteral(true), value) : value;
}

/** A debugger can stop after a comma, but not at the start of a branch. So a body on a line of its own gets one. */
function withStop({ input }: AnalysedStep, body: t.Expression): t.Expression {
  const { loc } = body;
  const isOnOwnLine = loc && input.loc && loc.start.line > input.loc.end.line;
  return isOnOwnLine ? { ...before(t.numericLiteral(0), body), loc } : body;
}

/** Istanbul heeds a hint on few kinds of expression. `true && body` is one. */
function withHints({ hints }: AnalysedStep, body: t.Expression): t.Expression {
  if (hints.length === 0) return body;
  return { ...t.logicalExpression("&&", t.booleanLiteral(true), body), leadingComments: hints };
}
