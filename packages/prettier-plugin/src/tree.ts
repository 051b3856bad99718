// The shape that a pipeline has while Prettier prints it.
import { parenthesizeAdverb, parenthesizeBranches, parenthesizeInput } from "./parentheses";
import type { HostNode, HostStep, StandIn } from "@pipe-adverbs/stand-in";

export function restorePipes(ast: HostNode, standIn: StandIn): HostNode {
  return standIn.restore(ast, {
    pipeline: buildPipeline,
    // As a name, the topic gets the layouts that Prettier keeps for short and simple operands.
    topic: ({ range }) => ({
      type: "Identifier",
      name: standIn.original.slice(...range),
      isTopic: true,
      range,
    }),
    // Prettier lays out a `do` expression as we want, say as a last argument.
    contextBlock: ({ range }, modifier, { body }) => ({
      type: "DoExpression",
      modifier: parenthesizeAdverb(modifier),
      body,
      range,
    }),
    contextFunction: (node, modifier, { body }) =>
      Object.assign(node, { modifier: parenthesizeAdverb(modifier), body }),
    other(node) {
      // Prettier notes here where a statement ends without its semicolon.
      if ("__contentEnd" in node) node.__contentEnd = standIn.originalOffset(node.__contentEnd, "end");
      if (node.type === "ExpressionStatement") guardLeadingTopic(node);
      parenthesizeBranches(node);
    },
  });
}

/** Prettier lays out and parenthesizes a binary expression as we want. It expects some `right`. */
function buildPipeline({ range }: HostNode, input: HostNode, steps: HostStep[]): HostNode {
  return {
    type: "BinaryExpression",
    operator: "|>",
    left: parenthesizeInput(input),
    steps: steps.map(buildStep),
    right: { type: "NullLiteral", range: [range[1], range[1]], isSynthetic: true },
    range,
  };
}

/** A step passes for a `yield`, under which Prettier leaves an `await`, a conditional or JSX bare. */
function buildStep({ range, adverb, colon, binder, body }: HostStep): HostNode {
  return {
    type: "YieldExpression",
    adverb: adverb && parenthesizeAdverb(adverb),
    colon,
    binding: binder?.params[0] ?? null,
    body,
    range,
  };
}

/** Without semicolons, a line that starts with `%` needs one before it, as a regular expression does. */
function guardLeadingTopic(node: HostNode | undefined): void {
  if (!node) return;
  if (node.isTopic) Object.assign(node, { type: "RegExpLiteral", pattern: "", flags: "" });
  const operand = node.left ?? node.object ?? node.callee ?? node.tag ?? node.test ?? node.argument;
  guardLeadingTopic(operand ?? node.expressions?.[0] ?? node.expression);
}
