// A function that only gives a sync block can hold the block's statements itself. That saves a closure on each call,
// which is a fifth of the time of a short block.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { boundNames, declarationsFor, declaredBy } from "@pipe-adverbs/parser/meaning";

/** The expression that is the whole body of an arrow function, or that the only statement of a function returns. */
export function onlyValueOf({ body }: t.Function): t.Expression | undefined {
  if (!t.isBlockStatement(body)) return body;
  const [only, ...others] = body.body;
  return (others.length === 0 && t.isReturnStatement(only) && only.argument) || undefined;
}

/** Whether a name that the body of `inner` declares would clash with one of `outer`, if it moved there. */
export function clashesWith(outer: t.Function, inner: t.Function): boolean {
  const declared = [
    ...declarationsFor(inner, "body").map(([name]) => name),
    ...(inner.body as t.BlockStatement).body.flatMap(declaredBy),
  ];
  const taken = ["arguments", ...outer.params.flatMap(boundNames)];
  return declared.some((name) => taken.includes(name));
}

/** Gives `outer` the statements of `inner`, which is all that it calls, unless that would change what a name means. */
export function absorb(outer: t.Function, inner: t.ArrowFunctionExpression): void {
  const statements = (inner.body as t.BlockStatement).body;
  if (outer.async || outer.generator || clashesWith(outer, inner)) return;
  if (t.isBlockStatement(outer.body)) outer.body.body = statements;
  else Object.assign(outer, { expression: false, body: inPlaceOf(outer.body, t.blockStatement(statements)) });
}
