// Recognises our nodes in the disguises that tree.ts gives them.
import type { HostNode } from "@pipe-adverbs/stand-in";

export function isPipeline(node: HostNode | undefined): boolean {
  return node?.type === "BinaryExpression" && "steps" in node;
}

export function isStep(node: HostNode | undefined): boolean {
  return node?.type === "YieldExpression" && "adverb" in node;
}

/** A context block or a context function. */
export function isContext(node: HostNode | undefined): boolean {
  return node?.modifier !== undefined;
}
