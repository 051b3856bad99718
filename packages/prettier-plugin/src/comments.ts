// Keeps each comment with its step. A handler returns whether it has placed the comment.
import { util } from "prettier";
import { isPipeline, isStep } from "./node-kinds";
import type { HostNode } from "@pipe-adverbs/stand-in";

export interface CommentContext {
  comment: HostNode;
  enclosingNode?: HostNode;
  precedingNode?: HostNode;
  followingNode?: HostNode;
}

/** A line break inside an operator, or just after it, would tear the step apart. */
function moveOutOfStep({ comment, enclosingNode, followingNode }: CommentContext): boolean {
  if (!isStep(enclosingNode)) return false;
  if (followingNode) util.addLeadingComment(enclosingNode, comment);
  else util.addTrailingComment(enclosingNode, comment);
  return true;
}

function attachToStepAfter({ comment, enclosingNode, followingNode }: CommentContext): boolean {
  if (!isPipeline(enclosingNode) || !followingNode) return false;
  util.addLeadingComment(followingNode, comment);
  return true;
}

function attachToStepBefore({ comment, enclosingNode, precedingNode }: CommentContext): boolean {
  if (!isPipeline(enclosingNode) || !precedingNode) return false;
  util.addTrailingComment(precedingNode, comment);
  return true;
}

export const commentHandlers = {
  ownLine: (context: CommentContext) => moveOutOfStep(context) || attachToStepAfter(context),
  endOfLine: (context: CommentContext) => moveOutOfStep(context) || attachToStepBefore(context),
  remaining: attachToStepBefore,
};
