import type * as t from "@babel/types";
import { isWrapper } from "@pipe-adverbs/parser/meaning";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule } from "eslint";
import { adverbOf, modifierOf } from "../names";
import { stepsAround } from "../steps";

export const noUnusedIterator: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow dropping the lazy result of `each` or `asyncEach`", recommended: true },
    schema: [],
    messages: {
      unused:
        "This step never runs: `{{adverb}}` is lazy, and nothing reads its result. Loop over the whole pipeline with `{{loop}}`.",
      unusedBlock: "This block never runs: `{{name}}` is lazy, and nothing reads its result.",
    },
  },
  create(context) {
    const awaiting = new Set<HostNode>();
    const yielding = new Set<HostNode>();
    return {
      "AwaitExpression, YieldExpression"(pause: HostNode) {
        for (const step of stepsAround(pause))
          (pause.type === "AwaitExpression" ? awaiting : yielding).add(step);
      },
      ContextBlock(block: HostNode) {
        if (!modifierOf(block)?.isLazy || !isDropped(block)) return;
        const data = { name: context.sourceCode.getText(block.modifier) };
        context.report({ node: block.modifier, messageId: "unusedBlock", data });
      },
      "PipeExpression:exit"(step: HostNode) {
        const adverb = adverbOf(step);
        if (!adverb?.isLazy || !isDropped(step)) return;
        // A body that pauses the function around it runs at once.
        if (yielding.has(step) || (awaiting.has(step) && !adverb.isAsync)) return;
        const data = { adverb: adverb.name, loop: adverb.isAsync ? "for await…of" : "for…of" };
        context.report({ node: step.adverb, messageId: "unused", data });
      },
    };
  },
};

function isDropped(node: HostNode): boolean {
  const { parent } = node;
  switch (parent.type) {
    case "ExpressionStatement":
      return true;
    case "ForStatement":
      return parent.test !== node;
    case "UnaryExpression":
      return parent.operator === "void";
    case "SequenceExpression":
      return parent.expressions.at(-1) !== node || isDropped(parent);
    case "ConditionalExpression":
      return parent.test !== node && isDropped(parent);
    case "PipeExpression":
      // Such an adverb hands on its body's value unread, perhaps in a promise or an array.
      return parent.body === node && adverbOf(parent)?.bodyGives === "value" && isDropped(parent);
    case "PipeNamedBody":
    case "AwaitExpression":
    case "LogicalExpression":
      return isDropped(parent);
    default:
      return isWrapper(parent as t.Node) && isDropped(parent);
  }
}
