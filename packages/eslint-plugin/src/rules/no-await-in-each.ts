import { ADVERBS, type AdverbTraits } from "@pipe-adverbs/parser/meaning";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { adverbOf, wouldMean } from "../names";
import { stepsAround } from "../steps";

export const noAwaitInEach: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Disallow `await` in the body of `each`", recommended: false },
    hasSuggestions: true,
    schema: [],
    messages: {
      eager: "This `await` makes `each` run every body at once and keep the results. `asyncEach` stays lazy.",
      useAsyncEach: "Use `asyncEach`, which gives an async iterator.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      AwaitExpression(node) {
        const steps = [...stepsAround(node as HostNode)];
        const eager = steps.filter((step) => isSyncIterator(adverbOf(step)));
        if (eager.length === 0) return;
        // These read the iterator to its end, or in part. None of them reads an async one.
        const readers = steps
          .slice(steps.indexOf(eager.at(-1)!))
          .map(adverbOf)
          .filter((adverb) => adverb?.isCollector && adverb.bodyGives === "items");
        // An array keeps all the results anyway.
        if (readers.some((adverb) => adverb!.gives === "array")) return;
        const names = eager.map((step) => nameToReplace(step, source));
        const fix: Rule.ReportFixer = (fixer) =>
          names.map((name) => fixer.replaceTextRange(name!.range, ADVERBS.asyncEach.name));
        const canReplace = names.every(Boolean) && readers.length === 0;
        const suggest = canReplace ? [{ messageId: "useAsyncEach", fix }] : [];
        context.report({ node, messageId: "eager", suggest });
      },
    };
  },
};

function isSyncIterator(adverb: AdverbTraits | undefined): boolean {
  return Boolean(adverb?.isLazy && !adverb.isAsync);
}

/** The name in a step's adverb. Gives undefined where the file has given `asyncEach` another meaning. */
function nameToReplace(step: HostNode, source: SourceCode): HostNode | undefined {
  const { adverb } = step;
  if (adverb.type === "MemberExpression" && !adverb.computed) return adverb.property;
  return wouldMean(ADVERBS.asyncEach.name, ADVERBS.asyncEach, step, source) ? adverb : undefined;
}
