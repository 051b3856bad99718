// Keeps each comment with its step or block. A handler returns whether it has placed the comment.
import type { HostNode } from "@pipe-adverbs/stand-in";
import { isContext, isPipeline, isStep } from "./node-kinds";
import { util } from "./prettier";

export interface CommentContext {
  comment: HostNode;
  text: string;
  enclosingNode?: HostNode;
  precedingNode?: HostNode;
  followingNode?: HostNode;
}

/** Moves a comment out of a step's operator, where its line break would tear the step apart. */
function moveAboveStep({ comment, text, enclosingNode, followingNode }: CommentContext): boolean {
  if (!isStep(enclosingNode)) return false;
  // A comment on the body's own line starts a line once the parentheses around that body break.
  const breaksLine = comment.value.includes("\n") || util.hasNewline(text, comment.range?.[1] ?? comment.end);
  if (followingNode === enclosingNode!.body && !breaksLine) return false;
  util.addLeadingComment(enclosingNode, comment);
  return true;
}

function attachToStepAfter({ comment, enclosingNode, followingNode }: CommentContext): boolean {
  if (!isPipeline(enclosingNode) || !isStep(followingNode)) return false;
  util.addLeadingComment(followingNode, comment);
  return true;
}

function attachToStepBefore({ comment, enclosingNode, precedingNode }: CommentContext): boolean {
  if (!isPipeline(enclosingNode) || !precedingNode) return false;
  // The comment goes on `left`, because the input may be inside parentheses that we added.
  util.addTrailingComment(isStep(precedingNode) ? precedingNode : enclosingNode!.left, comment);
  return true;
}

/** Moves a comment from beside a modifier into the block, since its line break would part the two. */
function moveIntoBlock({ comment, enclosingNode, precedingNode, followingNode }: CommentContext): boolean {
  if (!isContext(enclosingNode)) return false;
  const { modifier, body } = enclosingNode!;
  const bare = modifier.isSynthetic ? modifier.expression : modifier;
  if (precedingNode !== bare && followingNode !== bare) return false;
  const first = [...(body.directives ?? []), ...body.body].find(({ type }) => type !== "EmptyStatement");
  if (first) util.addLeadingComment(first, comment);
  else util.addDanglingComment(body, comment, undefined);
  return true;
}

const moveAside = (context: CommentContext) => moveAboveStep(context) || moveIntoBlock(context);

export const commentHandlers = {
  ownLine: (context: CommentContext) => moveAside(context) || attachToStepAfter(context),
  endOfLine: (context: CommentContext) => moveAside(context) || attachToStepBefore(context),
  remaining: (context: CommentContext) =>
    (context.comment.value.includes("\n") && moveAside(context)) || attachToStepBefore(context),
};
