import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule } from "eslint";
import { adverbOf, modifierOf } from "../names";
import { stepsAround } from "../steps";
import { dropperOf } from "./dropped";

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
        if (!modifierOf(block)?.isLazy || !dropperOf(block)) return;
        const data = { name: context.sourceCode.getText(block.modifier) };
        context.report({ node: block.modifier, messageId: "unusedBlock", data });
      },
      "PipeExpression:exit"(step: HostNode) {
        const adverb = adverbOf(step);
        if (!adverb?.isLazy || !dropperOf(step)) return;
        // A body that pauses the function around it runs at once.
        if (yielding.has(step) || (awaiting.has(step) && !adverb.isAsync)) return;
        const data = { adverb: adverb.name, loop: adverb.isAsync ? "for await…of" : "for…of" };
        context.report({ node: step.adverb, messageId: "unused", data });
      },
    };
  },
};
