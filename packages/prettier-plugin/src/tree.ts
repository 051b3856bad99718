// The shape that a pipeline has while Prettier prints it.
import { parenthesizeAdverb, parenthesizeBranches, parenthesizeInput } from "./parentheses";
import type { HostNode, HostStep, StandIn } from "@pipe-adverbs/stand-in";

export function restorePipes(ast: HostNode, standIn: StandIn, topicToken: string): HostNode {
  return standIn.restore(ast, {
    pipeline: buildPipeline,
    // As a name, the topic gets the layouts that Prettier keeps for short and simple operands.
    topic: ({ range }) => ({ type: "Identifier", name: topicToken, range }),
    other(node) {
      // Prettier notes here where a statement ends without its semicolon.
      if ("__contentEnd" in node) node.__contentEnd = standIn.originalOffset(node.__contentEnd, "end");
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
