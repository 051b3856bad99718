// Prints a pipeline on one line if it fits, and otherwise with one step on each line.
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { AstPath, Doc } from "prettier";
import { builders } from "prettier/doc";
import { bodyNeedsParentheses } from "./parentheses";

const { group, hardline, indent, line, softline } = builders;

type Print = (selector?: string) => Doc;

/** Under these parents Prettier indents a binary expression that breaks, so the steps need no more indent. */
const INDENTING_PARENTS = new Set([
  "AccessorProperty",
  "AssignmentExpression",
  "ClassAccessorProperty",
  "ClassPrivateProperty",
  "ClassProperty",
  "DoWhileStatement",
  "IfStatement",
  "ObjectProperty",
  "ParenthesizedExpression",
  "Property",
  "PropertyDefinition",
  "ReturnStatement",
  "SwitchStatement",
  "ThrowStatement",
  "VariableDeclarator",
  "WhileStatement",
]);

export function printPipeline(path: AstPath<HostNode>, print: Print, needsParentheses: boolean): Doc {
  const input = print("left");
  const steps = path.map(() => [hasCommentAbove(path.node) ? hardline : line, print()], "steps");
  if (needsParentheses) return inParentheses([input, steps]);
  const { type } = path.parent!;
  const isAttribute = type === "JSXExpressionContainer" && path.grandparent!.type === "JSXAttribute";
  // The key `body` means that the parent is an arrow function or a step.
  const isIndented = isAttribute || path.key === "body" || INDENTING_PARENTS.has(type);
  return group([input, isIndented ? steps : indent(steps)]);
}

export function printStep({ node }: AstPath<HostNode>, print: Print): Doc {
  const name = node.binding ? [" ", print("binding")] : "";
  const operator = node.adverb ? ["|@", print("adverb"), node.colon ? ":" : "", name, ">"] : "|>";
  if (!bodyNeedsParentheses(node)) return [operator, " ", print("body")];
  const hugs = node.body.type === "ArrowFunctionExpression" || node.body.type === "YieldExpression";
  return [operator, " ", hugs ? ["(", print("body"), ")"] : inParentheses(print("body"))];
}

function hasCommentAbove({ comments = [] }: HostNode): boolean {
  return comments.some((comment: HostNode) => comment.leading);
}

function inParentheses(contents: Doc): Doc {
  return group(["(", indent([softline, contents]), softline, ")"]);
}
