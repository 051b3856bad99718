// The shape of a pipe outside a Babel run: one that any copy of Babel's generator prints correctly,
// with no options. Jest needs that, because it reprints the call around an inline snapshot.
import type { types as t } from "@babel/core";
import { TOPIC_TOKENS, isPipeStep, type PipeStep, type TopicToken } from "@pipe-adverbs/parser";
import { marked, marksOf, visitChildren } from "@pipe-adverbs/parser/meaning";
import { fromPrintableBlock, toPrintableBlock, type HeadOf } from "./blocks/printable";
import { inPlaceOf } from "./in-place-of";

// The generator knows no precedence for a pipe, and leaves out its parentheses under these.
const TIGHT_PARENTS = new Set([
  "BinaryExpression",
  "LogicalExpression",
  "ConditionalExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "AsExpression",
]);

export interface Texts {
  topic: TopicToken;
  operatorOf(step: PipeStep): string;
  headOf: HeadOf;
}

/**
 * Rewrites the parser's tree: an operator holds its whole text, the topic is an identifier, and
 * parentheses are nodes. Returns whether there was a pipe or a block.
 */
export function makePrintable(root: t.Node, { topic, operatorOf, headOf }: Texts): boolean {
  let found = false;

  function rewrite(node: t.Node, parent: t.Node, key: string): t.Node {
    if (node.type === "TopicReference") return inPlaceOf(node, { type: "Identifier", name: topic });
    const isBody = key === "right" && isPipeStep(parent);
    visitChildren(node, (child, childKey) => rewrite(child, node, childKey));
    if (!isPipeStep(node)) {
      const printable = toPrintableBlock(node, parent, key, headOf);
      found ||= printable !== node;
      return printable;
    }

    found = true;
    node.operator = operatorOf(node) as "|>";
    if (!marksOf(node).parenthesized && (isBody || !TIGHT_PARENTS.has(parent.type))) return node;
    marked(node, { parenthesized: true });
    const { start, end, loc } = node;
    return { type: "ParenthesizedExpression", expression: node, start, end, loc };
  }

  rewrite(root, root, "");
  return found;
}

export function isPrintableTopic(node: t.Node): boolean {
  return node.type === "Identifier" && TOPIC_TOKENS.includes(node.name as TopicToken);
}

/** Undoes `makePrintable` for one node, but not for its children. */
export function fromPrintable(node: t.Node): t.Node {
  if (isPrintableTopic(node)) return inPlaceOf(node, { type: "TopicReference" });
  if (node.type === "BinaryExpression" && "adverb" in node) node.operator = "|>";
  if (node.type === "ParenthesizedExpression" && marksOf(node.expression).parenthesized) {
    return fromPrintable(node.expression);
  }
  return fromPrintableBlock(node);
}
