// A step becomes a call around its input, so a comment before the input would come to mark the whole step.
// This gives each comment to the code that it stands before.
import type * as t from "@babel/types";
import { partsOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isPipeStep, type PipeStep } from "@pipe-adverbs/parser";
import { marksOf, visitChildren } from "@pipe-adverbs/parser/meaning";
import { isAnnotation, isCoverageHint } from "./kinds";

type CommentKey = "leadingComments" | "innerComments" | "trailingComments";

export function settleComments(node: t.Node, previous?: t.Node): void {
  const step = node.leadingComments && stepAtStartOf(node);
  if (step && step !== node) {
    const annotations = take(node, "leadingComments", isAnnotation);
    // Babel gives a comment between two statements to both.
    if (previous) take(previous, "trailingComments", (comment) => annotations.includes(comment));
    give(step, annotations);
  }
  if (isPipeStep(node)) settleStep(node);

  let sibling: t.Node | undefined = "directives" in node ? node.directives.at(-1) : undefined;
  visitChildren(node, (child) => {
    settleComments(child, sibling);
    sibling = child;
  });
}

function settleStep(step: PipeStep): void {
  const { input, body } = partsOf(step);
  const parenthesis = marksOf(step).parenStart ?? -1;
  const isBeforeInput = (comment: t.Comment): boolean =>
    isCoverageHint(comment) || comment.start! > parenthesis;
  give(input, take(step, "leadingComments", isBeforeInput));
  give(
    body,
    take(step, "innerComments", () => true),
  );
}

/** The step whose input is the first thing in `node`. */
function stepAtStartOf(node: t.Node): PipeStep | undefined {
  if (isPipeStep(node)) return node;
  let first: t.Node | undefined;
  visitChildren(node, (child) => void (first ??= child.start === node.start ? child : undefined));
  return first && stepAtStartOf(first);
}

function take(node: t.Node, key: CommentKey, isWanted: (comment: t.Comment) => boolean): t.Comment[] {
  const taken = node[key]?.filter(isWanted) ?? [];
  if (taken.length === 0) return taken;
  const left = node[key]!.filter((comment) => !taken.includes(comment));
  node[key] = left.length > 0 ? left : undefined;
  return taken;
}

function give(node: t.Node, comments: t.Comment[]): void {
  if (comments.length > 0) node.leadingComments = [...comments, ...(node.leadingComments ?? [])];
}
