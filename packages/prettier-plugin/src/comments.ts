// Keeps each comment with its step or block. A handler returns whether it has placed the comment.
import type * as prettier from "prettier";
import * as standalone from "prettier/standalone";
import { isContext, isPipeline, isStep } from "./node-kinds";
import type { HostNode } from "@pipe-adverbs/stand-in";

// The main entry loads the whole of Prettier once more. This one has `util` too, though its types omit it.
const { util } = standalone as unknown as typeof prettier;

export interface CommentContext {
  comment: HostNode;
  enclosingNode?: HostNode;
  precedingNode?: HostNode;
  followingNode?: HostNode;
}

/** A line break inside an operator, or between it and the body, would tear the step apart. */
function moveAboveStep({ comment, enclosingNode }: CommentContext): boolean {
  if (!isStep(enclosingNode)) return false;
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
  // The input may have parentheses that Prettier did not see.
  util.addTrailingComment(isStep(precedingNode) ? precedingNode : enclosingNode!.left, comment);
  return true;
}

/** A line break beside a modifier would part it from its block. */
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
