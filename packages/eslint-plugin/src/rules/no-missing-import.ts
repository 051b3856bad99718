import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule } from "eslint";
import { STANDARD_ADVERBS, variableOf } from "../built-ins";
import { importAdverb } from "./edits";

export const noMissingImport: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Require the import of a standard adverb", recommended: true },
    hasSuggestions: true,
    schema: [],
    messages: {
      missing: '`{{adverb}}` needs an import: `import { {{adverb}} } from "pipe-adverbs/runtime";`',
      addImport: "Import `{{adverb}}`.",
    },
  },
  create(context) {
    const source = context.sourceCode;

    function unimportedName(node: HostNode): string | undefined {
      if (node.type === "Identifier") return variableOf(node.name, node, source) ? undefined : node.name;
      const isOfAdverb = node.object?.name === "Adverb" && !variableOf("Adverb", node, source)?.defs.length;
      return isOfAdverb && !node.computed ? node.property.name : undefined;
    }

    return {
      "PipeExpression[adverb]"(step: HostNode) {
        const node = step.adverb.callee ?? step.adverb;
        const adverb = unimportedName(node);
        if (!adverb || !STANDARD_ADVERBS.has(adverb)) return;
        const fix: Rule.ReportFixer = (fixer) => {
          const { name, fixes } = importAdverb(adverb, node, source);
          return [...fixes, fixer.replaceText(node, name)];
        };
        const data = { adverb };
        context.report({
          node,
          messageId: "missing",
          data,
          suggest: [{ messageId: "addImport", data, fix }],
        });
      },
    };
  },
};
