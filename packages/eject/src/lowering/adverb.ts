// A step as a call of its adverb.
import * as t from "@babel/types";
import { isMember, unwrap } from "@pipe-adverbs/babel-plugin-transform/internal";
import { isInert, isRead, isSameCallee } from "./order";
import { notFirst, steadyUse, type Place } from "./place";
import type { Step } from "./step";
import { withNullApart } from "./types";
import { pauses, withVariable } from "./variables";

export interface CallParts {
  input: t.Expression;
  adverb: t.Expression;
  /** The object whose method the adverb is, where it has to be passed. */
  receiver: t.Expression | undefined;
  place: Place;
}

/**
 * A call reads its function before its arguments, and a step its input before its adverb. So the input
 * goes into a variable first, where the order could matter.
 */
export function withCallParts(
  input: t.Expression,
  step: Step,
  place: Place,
  passesReceiver: boolean,
  call: (parts: CallParts) => t.Expression,
): t.Expression {
  const { job } = place;
  const written = step.adverb ?? t.nullLiteral();
  const isPaused = step.suspends || pauses(written);

  function withAdverb(input: t.Expression, place: Place): t.Expression {
    const adverb = lowerAdverb(written, notFirst(place));
    const member = unwrap(adverb);
    if (!passesReceiver || !isMember(member)) return call({ input, adverb, receiver: undefined, place });
    const object = member.object as t.Expression | t.Super;
    if (t.isSuper(object) || t.isThisExpression(object) || t.isIdentifier(object)) {
      const receiver = t.isSuper(object) ? t.thisExpression() : t.cloneNode(object, false, true);
      return call({ input, adverb, receiver: place.lower(receiver, place), place });
    }
    // Taking the object out of `a?.b.c` ends the chain, so `.c` needs its own question mark.
    if (t.isOptionalMemberExpression(member)) member.optional = true;
    return withVariable(object, { base: "receiver", isPaused }, place, (name, place) => {
      member.object = t.identifier(name);
      return call({ input, adverb, receiver: t.identifier(name), place });
    });
  }

  const member = unwrap(written);
  const storesReceiver =
    passesReceiver && isMember(member) && !/^(Identifier|This|Super)/.test(member.object.type);
  const isInOrder = isInert(input, job)
    ? !storesReceiver || isRead(input)
    : !storesReceiver && commutes(written, input, step, place);
  if (isInOrder) return withAdverb(input, place);
  return withVariable(input, { base: "input", isPaused }, place, (name, place) =>
    withAdverb(steadyUse(name, place), place),
  );
}

function commutes(adverb: t.Expression, input: t.Expression, { callee }: Step, { job }: Place): boolean {
  if (callee === "concurrently") {
    return (unwrap(adverb) as t.CallExpression).arguments.every(
      (limit) => isInert(limit, job) || isRead(input),
    );
  }
  return isSameCallee(adverb, input, job);
}

function lowerAdverb(adverb: t.Expression, place: Place): t.Expression {
  const { facts, imports } = place.job;
  const value = unwrap(adverb);
  const isBare = t.isIdentifier(value) && value.name !== "Adverb" && facts.builtInUses.has(value);
  if (isBare) return imports.use("runtime", value.name, place);
  const lowered = place.lower(adverb, place);
  // The splicer puts back the parentheses that are needed.
  return t.isParenthesizedExpression(lowered) ? lowered.expression : lowered;
}

export function sourceOf({ node }: Step, { job }: Place): t.StringLiteral {
  return job.imports.string((node.extra?.adverbText as string | undefined) ?? "adverb");
}

/** `adverb(input, body)`. An adverb that may be null goes through `asAdverb`. */
export function adverbCall(
  input: t.Expression,
  step: Step,
  outside: Place,
  body: (place: Place) => t.Expression,
): t.Expression {
  const isUnknown = step.callee === "unknown";
  return withCallParts(input, step, outside, isUnknown, ({ input, adverb, receiver, place }) => {
    const callee = isUnknown
      ? place.job.imports.call(
          "asAdverb",
          [withNullApart(adverb, step, place), sourceOf(step, place), ...(receiver ? [receiver] : [])],
          place,
        )
      : adverb;
    return t.callExpression(callee, [input, body(place)]);
  });
}
