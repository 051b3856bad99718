// Turns an adverb into an expression, or into arguments for the runtime.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isMember, marksOf, unwrap, type Member } from "@pipe-adverbs/parser/meaning";
import { assign, voidZero } from "../nodes";
import { deeper, nameAtDepth, type Place, type AnalysedStep } from "./place";

function lowerAdverb({ adverb, traits }: AnalysedStep, place: Place): t.Expression {
  if (!adverb) return t.nullLiteral();
  if (traits?.isImplicit) return inPlaceOf(adverb, place.runtime.builtIn(traits.name));
  return place.job.lower(adverb, deeper(place));
}

/** A callee with the adverb's position would make coverage tools put the whole call on the operator's line. */
export function adverbAsCallee(step: AnalysedStep, place: Place): t.Expression {
  const adverb = lowerAdverb(step, place);
  return t.isFunction(unwrap(adverb)) ? adverb : t.cloneNode(adverb, true, true);
}

/** A global may have a standard adverb's name, so only a run can tell that the import is missing. */
export function lowerUnimported(name: t.Identifier, { runtime }: Place): t.Expression {
  return runtime.call("globalAdverb", [t.stringLiteral(name.name), t.arrowFunctionExpression([], name)]);
}

/** The adverb, its receiver, and its text for messages. */
export function adverbArguments(step: AnalysedStep, place: Place): (t.Expression | t.SpreadElement)[] {
  const source = t.stringLiteral(marksOf(step.node).adverbText ?? "adverb");
  const adverb = lowerAdverb(step, place);
  const member = unwrap(adverb);
  const needsReceiver = !step.traits && !step.isFunction && isMember(member);
  return needsReceiver ? [...withReceiver(member, place), source] : [adverb, voidZero(), source];
}

function withReceiver(member: Member, place: Place): (t.Expression | t.SpreadElement)[] {
  const object = member.object as t.Expression | t.Super;
  if (t.isThisExpression(object) || t.isSuper(object)) return [member, t.thisExpression()];

  // Taking the object out of `a?.b.c` ends the chain, so `.c` needs its own question mark.
  if (t.isOptionalMemberExpression(member)) member.optional = true;
  const name = nameAtDepth("receiver", place);
  if (place.frame.isPrivate) {
    member.object = assign(place.frame.declare(name), object);
    return [member, t.identifier(name)];
  }
  member.object = t.identifier(name);
  const pair = t.arrowFunctionExpression(
    [t.identifier(name)],
    t.arrayExpression([member, t.identifier(name)]),
  );
  return [t.spreadElement(t.callExpression(pair, [object]))];
}
