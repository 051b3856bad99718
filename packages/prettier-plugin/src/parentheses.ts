// The parentheses that pipelines need and Prettier does not know of. Those that can start a statement
// are nodes, so that Prettier sees them when it decides on a leading semicolon.
import type { HostNode } from "@pipe-adverbs/stand-in";
import { isPipeline } from "./node-kinds";

function parenthesize(expression: HostNode): HostNode {
  return { type: "ParenthesizedExpression", expression, range: expression.range, isSynthetic: true };
}

/** Whether an operator after the node would become part of it. */
function isOpenEnded(node: HostNode): boolean {
  return isPipeline(node) || node.type === "ArrowFunctionExpression" || node.type === "YieldExpression";
}

export function parenthesizeInput(input: HostNode): HostNode {
  return isOpenEnded(input) ? parenthesize(input) : input;
}

/** Parenthesizes every pipeline in a conditional, since the need depends on where the conditional stands. */
export function parenthesizeBranches(node: HostNode): void {
  if (node.type !== "ConditionalExpression") return;
  for (const key of ["test", "consequent", "alternate"]) {
    if (isPipeline(node[key])) node[key] = parenthesize(node[key]);
  }
}

export function parenthesizeAdverb(adverb: HostNode): HostNode {
  return isBareAdverb(adverb) ? adverb : parenthesize(adverb);
}

/** Whether the grammar allows this adverb or modifier after `@` without parentheses. */
function isBareAdverb(node: HostNode): boolean {
  switch (node.type) {
    case "Identifier":
      // The topic is disguised as an identifier, but needs parentheses.
      return /^[\p{ID_Start}$_]/u.test(node.name);
    case "ThisExpression":
    case "NullLiteral":
    case "ParenthesizedExpression":
      return true;
    case "Literal":
      return node.raw === "null";
    case "MemberExpression":
      return !node.computed && isBareAdverb(node.object);
    case "CallExpression":
      return !node.typeArguments && !node.typeParameters && isBareAdverb(node.callee);
    default:
      return false;
  }
}

/** Whether a step's body needs parentheses to be read back as the same body. */
export function bodyNeedsParentheses({ adverb, body }: HostNode): boolean {
  if (body.type === "ConditionalExpression" && !adverb) return true;
  let last = body;
  while (last.type === "ConditionalExpression") last = last.alternate;
  return isOpenEnded(last);
}
