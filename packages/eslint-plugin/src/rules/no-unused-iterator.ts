import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { builtInOf, variableOf } from "../built-ins";
import { stepsAround } from "../steps";

/** Adverbs that hand on their body's value, perhaps in a promise or an array, and do not read it. */
const PASS_THROUGH = new Set<string | undefined>(["null", "maybe", "awaiting", "map", "concurrently"]);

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
        const { name } = block.modifier;
        const isLazy =
          /^(Async)?Iterator$/.test(name) && !variableOf(name, block, context.sourceCode)?.defs.length;
        if (!isLazy || !isDropped(block, context.sourceCode)) return;
        context.report({ node: block.modifier, messageId: "unusedBlock", data: { name } });
      },
      "PipeExpression:exit"(step: HostNode) {
        const adverb = builtInOf(step.adverb, context.sourceCode);
        // A body that pauses the function around it runs at once.
        const isLazy =
          !yielding.has(step) && (adverb === "asyncEach" || (adverb === "each" && !awaiting.has(step)));
        if (!isLazy || !isDropped(step, context.sourceCode)) return;
        const loop = adverb === "each" ? "for…of" : "for await…of";
        context.report({ node: step.adverb, messageId: "unused", data: { adverb, loop } });
      },
    };
  },
};

function isDropped(node: HostNode, source: SourceCode): boolean {
  const { parent } = node;
  switch (parent.type) {
    case "ExpressionStatement":
      return true;
    case "ForStatement":
      return parent.test !== node;
    case "UnaryExpression":
      return parent.operator === "void";
    case "SequenceExpression":
      return parent.expressions.at(-1) !== node || isDropped(parent, source);
    case "ConditionalExpression":
      return parent.test !== node && isDropped(parent, source);
    case "PipeExpression":
      return (
        parent.body === node &&
        PASS_THROUGH.has(builtInOf(parent.adverb, source)) &&
        isDropped(parent, source)
      );
    case "PipeNamedBody":
    case "AwaitExpression":
    case "LogicalExpression":
    case "TSAsExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
      return isDropped(parent, source);
    default:
      return false;
  }
}
