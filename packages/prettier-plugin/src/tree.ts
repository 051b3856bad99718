// Puts pipelines and blocks back into the parsed tree. Each is disguised as the standard node whose layout and
// parentheses suit it, because Prettier decides those by a node's type.
import type { HostNode, HostStep, StandIn } from "@pipe-adverbs/stand-in";
import { parenthesizeAdverb, parenthesizeBranches, parenthesizeInput } from "./parentheses";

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
    // As a `do` expression, a block hugs the parentheses of a call when it is the last argument.
    contextBlock: ({ range }, modifier, { body }) => ({
      type: "DoExpression",
      modifier: parenthesizeAdverb(modifier),
      body,
      range,
    }),
    contextFunction: (node, modifier, { body }) =>
      Object.assign(node, { modifier: parenthesizeAdverb(modifier), body }),
    other(node) {
      // `__contentEnd` is Prettier's note of where a statement ends, not counting its semicolon.
      if ("__contentEnd" in node) node.__contentEnd = standIn.originalOffset(node.__contentEnd, "end");
      if (node.type === "ExpressionStatement") guardLeadingTopic(node);
      parenthesizeBranches(node);
    },
  });
}

/** A pipeline passes for a binary expression. Prettier expects that to have a `right`, so it gets an empty one. */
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
