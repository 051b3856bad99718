// Writes a step as a call of its adverb.
import * as t from "@babel/types";
import { findPause, isMember, marksOf, unwrap } from "@pipe-adverbs/parser/meaning";
import { adverbLeadsInLine } from "./lines";
import { calleeCommutes, isInert } from "./order";
import { constantUse, isConstantName, notFirst, undefinedIn, type Spot } from "./spot";
import type { SurveyedStep } from "./step";
import { withNullApart } from "./types";
import { withVariable } from "./variables";

export interface CallParts {
  input: t.Expression;
  adverb: t.Expression;
  /** The object whose method the adverb is, where it has to be passed. */
  receiver: t.Expression | undefined;
  spot: Spot;
}

/**
 * A call reads its function before its arguments, and a step its input before its adverb. So the input
 * goes into a variable first, where the order could matter.
 */
export function withCallParts(
  input: t.Expression,
  step: SurveyedStep,
  spot: Spot,
  passesReceiver: boolean,
  call: (parts: CallParts) => t.Expression,
): t.Expression {
  const { job } = spot;
  const written = step.adverb ?? t.nullLiteral();
  const isPaused = step.suspends || findPause(written) !== undefined;
  const member = unwrap(written);
  const object = passesReceiver && isMember(member) ? (member.object as t.Expression | t.Super) : undefined;
  const storesReceiver =
    object && !t.isSuper(object) && !t.isThisExpression(object) && !isConstantName(object, spot);

  function withAdverb(input: t.Expression, spot: Spot): t.Expression {
    const adverb = lowerAdverb(written, step, notFirst(spot));
    if (!object) return call({ input, adverb, receiver: undefined, spot });
    if (!storesReceiver) {
      const receiver = t.isSuper(object) ? t.thisExpression() : t.cloneNode(object, false, true);
      return call({ input, adverb, receiver: spot.lower(receiver, spot), spot });
    }
    const method = member as t.OptionalMemberExpression | t.MemberExpression;
    // Taking the object out of `a?.b.c` ends the chain, so `.c` needs its own question mark.
    if (t.isOptionalMemberExpression(method)) method.optional = true;
    return withVariable(method.object, { base: "receiver", step, isPaused }, spot, (name, spot) => {
      method.object = constantUse(name, spot);
      return call({ input, adverb, receiver: constantUse(name, spot), spot });
    });
  }

  const isInOrder = storesReceiver ? isInert(input, job) : adverbCommutes(written, input, step, spot);
  if (isInOrder && adverbLeadsInLine(input, step, job)) return withAdverb(input, spot);
  return withVariable(input, { base: "input", step, isPaused }, spot, (name, spot) =>
    withAdverb(constantUse(name, spot), spot),
  );
}

function adverbCommutes(
  adverb: t.Expression,
  input: t.Expression,
  { traits }: SurveyedStep,
  { job }: Spot,
): boolean {
  if (!traits?.isFactory) return traits !== undefined || calleeCommutes(adverb, input, job);
  // The runtime's factories change nothing, but they throw for a wrong argument.
  const hasInertArguments = (unwrap(adverb) as t.CallExpression).arguments.every((each) =>
    isInert(each, job),
  );
  return isInert(input, job) || (hasInertArguments && job.reads.has(unwrap(input)));
}

function lowerAdverb(adverb: t.Expression, { traits }: SurveyedStep, spot: Spot): t.Expression {
  if (traits?.isImplicit) return spot.job.imports.use("runtime", traits.name, spot);
  const lowered = spot.lower(adverb, spot);
  // The splicer puts back the parentheses that are needed.
  return t.isParenthesizedExpression(lowered) ? lowered.expression : lowered;
}

/** The adverb's text, for the runtime's messages. */
export function sourceOf({ node }: SurveyedStep, { job }: Spot): t.StringLiteral {
  return job.imports.string(marksOf(node).adverbText ?? "adverb");
}

/** `adverb(input, body)`. An adverb that may be null goes through `asAdverb`. */
export function adverbCall(
  input: t.Expression,
  step: SurveyedStep,
  outside: Spot,
  body: (spot: Spot) => t.Expression,
): t.Expression {
  const isUnknown = !step.isFunction && !step.traits;
  return withCallParts(input, step, outside, isUnknown, ({ input, adverb, receiver, spot }) => {
    const { imports } = spot.job;
    if (!isUnknown) return t.callExpression(adverb, [input, body(spot)]);
    const source = sourceOf(step, spot);
    const apply = imports.untypedGlobalHelper("applyAdverb", spot);
    if (apply)
      return t.callExpression(apply, [input, adverb, receiver ?? undefinedIn(spot.job), source, body(spot)]);
    const parts = [withNullApart(adverb, step, spot), source, ...(receiver ? [receiver] : [])];
    return t.callExpression(imports.call("asAdverb", parts, spot), [input, body(spot)]);
  });
}
