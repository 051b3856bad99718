// The two sides of a step whose adverb iterates them. The helpers that they pass through merge a union of collections.
import { isPipeStep } from "@pipe-adverbs/parser";
import type { StepPath } from "../shape";
import { child, withoutParentheses, type Path } from "../tree";
import type { Context, HelperName, Write, Writer } from "../writer";
import { body, input } from "./parts";

export function mergedInput(writer: Writer, step: StepPath, context: Context): void {
  const helper = writer.names.adverbOf(step)?.iteratesInput ? "mergeInput" : undefined;
  merged(writer, helper, child(step, "left"), () => input(writer, step, context));
}

export function mergedBody(writer: Writer, step: StepPath, context: Context): void {
  const adverb = writer.names.adverbOf(step);
  const helper = adverb?.bodyGives !== "items" ? undefined : adverb.isAsync ? "mergeAsyncBody" : "mergeBody";
  merged(writer, helper, child(step, "right"), () => body(writer, step, context));
}

/** Whether `path` is a pipeline that plainly gives a sync iterable. */
export function isSequence(writer: Writer, path: Path): boolean {
  const bare = withoutParentheses(path);
  const adverb = isPipeStep(bare.node) && writer.names.adverbOf(bare);
  if (!adverb || adverb.isAsync) return false;
  return adverb.isPlain
    ? isSequence(writer, child(bare, "right"))
    : adverb.isLazy || adverb.gives === "array";
}

function merged(writer: Writer, helper: HelperName | undefined, side: Path, write: Write): void {
  if (!helper || !mayBeUnion(writer, side)) return write();
  writer.out.substitute(side.node, () => writer.helper(helper, write));
}

function mayBeUnion(writer: Writer, path: Path): boolean {
  const bare = withoutParentheses(path);
  if (isPipeStep(bare.node) && writer.names.adverbOf(bare)?.isLazy) return false;
  return bare.node.type !== "ArrayExpression" && !isSequence(writer, bare);
}
