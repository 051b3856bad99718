// The two sides of a step whose adverb iterates them.
import { isAdverbialStep, isPipeStep } from "@pipe-adverbs/parser";
import { libraryExportAt } from "../scope";
import type { StepPath } from "../shape";
import { child, withoutParentheses, type Path } from "../tree";
import type { Context, Helper, Writer } from "../writer";
import { isPlain } from "./immediate";
import { body, input } from "./parts";

/** The adverbs that iterate their input. Each has the helper for its body, if it iterates that too. */
const ITERATING = new Map<string | undefined, Helper | undefined>([
  ["each", "mergeBody"],
  ["list", "mergeBody"],
  ["first", "mergeBody"],
  ["asyncEach", "mergeAsyncBody"],
  ["map", undefined],
  ["sum", undefined],
  ["concurrently", undefined],
]);
const SEQUENCES = new Set<string | undefined>(["each", "list", "map"]);

export function mergedInput(writer: Writer, step: StepPath, context: Context): void {
  const helper = ITERATING.has(adverbNameOf(step)) ? "mergeInput" : undefined;
  merged(writer, helper, child(step, "left"), () => input(writer, step, context));
}

export function mergedBody(writer: Writer, step: StepPath, context: Context): void {
  merged(writer, ITERATING.get(adverbNameOf(step)), child(step, "right"), () => body(writer, step, context));
}

/** Whether `path` is a pipeline that plainly gives a sync iterable. */
export function isSequence(path: Path): boolean {
  const bare = withoutParentheses(path);
  if (!isPipeStep(bare.node)) return false;
  return isPlain(bare as StepPath) ? isSequence(child(bare, "right")) : SEQUENCES.has(adverbNameOf(bare));
}

function merged(writer: Writer, helper: Helper | undefined, side: Path, write: () => void): void {
  if (!helper || !mayBeUnion(side)) return write();
  writer.out.substitute(side.node, () => writer.helper(helper, write));
}

function mayBeUnion(path: Path): boolean {
  const bare = withoutParentheses(path);
  if (isAdverbialStep(bare.node) && adverbNameOf(bare) === "asyncEach") return false;
  return bare.node.type !== "ArrayExpression" && !isSequence(bare);
}

function adverbNameOf(step: Path): string | undefined {
  const adverb = withoutParentheses(child(step, "adverb"));
  if (adverb.node.type !== "CallExpression") return libraryExportAt(adverb);
  return libraryExportAt(child(adverb, "callee")) === "concurrently" ? "concurrently" : undefined;
}
