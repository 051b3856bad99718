import type { types as t } from "@babel/core";
import { isAdverbialStep, isContextBlock, isPipeStep } from "@pipe-adverbs/parser";
import type { AdverbialStep, PipeStep, TopicToken } from "@pipe-adverbs/parser";
import { findNode, visitChildren } from "@pipe-adverbs/parser/meaning";
import type { HeadOf } from "./blocks/printable";
import { fromVisibleBlock, isPartOfVisibleBlock } from "./blocks/visible";
import { isPrintableTopic, makePrintable } from "./printable";
import { holdsAdverb, partsOf, rewrittenStepError } from "./visible";

/** Readies the tree of a finished Babel run for the generator. `print` prints one node. */
export function prepareToPrint(file: t.File, topic: TopicToken, print: (node: t.Node) => string): void {
  // A line comment at the end would swallow the rest of the operator.
  const printPart = (node: t.Node): string => print(node) + (hasLineComment(node) ? "\n" : "");

  const printChain = (node: t.Node): string => (isChain(node) ? printPart(node) : `(${printPart(node)})`);

  function operatorOf(step: PipeStep): string {
    if (!isAdverbialStep(step)) return "|>";
    const adverb = printChain(step.adverb);
    if (step.binding) return `|@${adverb}: ${printPart(step.binding)}>`;
    return `|@${adverb}${step.colon === false ? "" : ":"}>`;
  }

  restoreFields(file);
  const headOf: HeadOf = (node) => `${isContextBlock(node) ? "in " : ""}@${printChain(node.modifier)} `;
  makePrintable(file, { topic, operatorOf, headOf });
}

function hasLineComment(root: t.Node): boolean {
  const endsInOne = (node: t.Node): boolean =>
    node.trailingComments?.some(({ type }) => type === "CommentLine") ?? false;
  return findNode(root, endsInOne) !== undefined;
}

function restoreFields(visible: t.Node): t.Node {
  const node = fromVisibleBlock(visible);
  if (holdsAdverb(node) || isPartOfVisibleBlock(node)) throw rewrittenStepError();
  if (isPipeStep(node)) {
    const { input, adverb, binding, body } = partsOf(node);
    if (adverb)
      Object.assign<PipeStep, Partial<AdverbialStep>>(node, { left: input, adverb, binding, right: body });
  }
  visitChildren(node, restoreFields);
  return node;
}

/** Whether an adverb or a modifier can stand without parentheses. */
function isChain(node: t.Node): boolean {
  switch (node.type) {
    case "MemberExpression":
      return !node.computed && isChain(node.object);
    case "CallExpression":
      return !node.typeArguments && !node.typeParameters && isChain(node.callee);
    case "Identifier":
      return !isPrintableTopic(node);
    default:
      return ["ThisExpression", "NullLiteral", "ParenthesizedExpression"].includes(node.type);
  }
}
