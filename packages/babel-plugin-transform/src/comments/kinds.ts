// The comments that tools act on.
import type * as t from "@babel/types";

/** `#__PURE__` and its kin, which speak of the expression that follows. */
export const isAnnotation = ({ value }: t.Comment): boolean => /^[\s*]*[#@]__[A-Z_]+__/.test(value);

export const isCoverageHint = ({ value }: t.Comment): boolean =>
  /^\s*(istanbul|[cv]8|node:coverage)\s+ignore\s+next\b/.test(value);

const ABOUT_NEXT_LINE =
  /\bignore\s+(next|if|else)\b|@ts-(ignore|expect-error)|-next-line|\b(prettier|biome)-ignore/;

const ABOUT_FILE =
  /@(jsx\w*|(no)?flow|license|preserve|file\w*|overview|module|packageDocumentation|generated|format|ts-(no)?check|refresh|[\w-]+-environment)\b|copyright|SPDX-/i;

export const isForTools = (comment: t.Comment): boolean =>
  isAnnotation(comment) ||
  ABOUT_NEXT_LINE.test(comment.value) ||
  /\bwebpack[A-Z]|@vite-ignore/.test(comment.value);

/** Whether a comment above a file's first statement speaks of that statement, and not of the file. */
export function belongsTo(statement: t.Statement, comment: t.Comment): boolean {
  if (isForTools(comment)) return true;
  const isDocumentation = comment.type === "CommentBlock" && comment.value.startsWith("*");
  if (!isDocumentation || ABOUT_FILE.test(comment.value) || statement.type === "ImportDeclaration")
    return false;
  const comments = statement.leadingComments!;
  const following = comments[comments.indexOf(comment) + 1] ?? statement;
  return Boolean(comment.loc && following.loc && following.loc.start.line <= comment.loc.end.line + 1);
}

/** Babel prints each comment once. This one, with no position, counts as another. */
export const copyOf = ({ type, value }: t.Comment): t.Comment => ({ type, value }) as t.Comment;

/** Hides generated code from coverage tools, some of which read the compiled text. */
export function uncounted<Node extends t.Node>(node: Node, part: "next" | "else" = "next"): Node {
  const hint: t.Comment = { type: "CommentBlock", value: ` istanbul ignore ${part} ` };
  node.leadingComments = [...(node.leadingComments ?? []), hint];
  return node;
}
