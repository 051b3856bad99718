import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { builtInOf } from "../built-ins";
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
        const adverbs = steps.map(({ adverb }) => builtInOf(adverb, source));
        if (!adverbs.includes("each")) return;
        // `list` keeps all the results anyway. Neither it nor `first` reads an async iterator.
        const outer = adverbs.slice(adverbs.lastIndexOf("each"));
        if (outer.includes("list")) return;
        const names = steps
          .filter((_, index) => adverbs[index] === "each")
          .map(({ adverb }) => nameToReplace(adverb, source));
        const fix: Rule.ReportFixer = (fixer) =>
          names.map((name) => fixer.replaceTextRange(name!.range, "asyncEach"));
        const canReplace = names.every(Boolean) && !outer.includes("first");
        const suggest = canReplace ? [{ messageId: "useAsyncEach", fix }] : [];
        context.report({ node, messageId: "eager", suggest });
      },
    };
  },
};

/** Nothing, where the file has given the name `asyncEach` another meaning. */
function nameToReplace(adverb: HostNode, source: SourceCode): HostNode | undefined {
  if (adverb.type === "MemberExpression" && !adverb.computed) return adverb.property;
  const renamed = { ...adverb, type: "Identifier", name: "asyncEach" };
  return builtInOf(renamed, source) === "asyncEach" ? adverb : undefined;
}
