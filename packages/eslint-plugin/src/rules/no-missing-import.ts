import { ADVERB_OBJECT, adverbNamed, staticKey } from "@pipe-adverbs/parser/meaning";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule } from "eslint";
import { isInScope, resolverOf } from "../names";
import { addImport, importAdverb, moduleFor, moduleOfModifiers } from "./edits";

export const noMissingImport: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Require the import of a standard adverb or modifier", recommended: true },
    hasSuggestions: true,
    schema: [],
    messages: {
      missing: "`{{name}}` needs an import: `import { {{name}} } from {{module}};`",
      addImport: "Import `{{name}}`.",
    },
  },
  create(context) {
    const source = context.sourceCode;

    /** The adverb's name in `list` without an import, or in `Adverb.list`, which does not exist. */
    function unimportedName(step: HostNode, node: HostNode): string | undefined {
      const resolver = resolverOf(step);
      const name = resolver.unimportedNameIn(step.adverb)?.name;
      if (name) return isInScope(name, step, source) ? undefined : name;
      const isOfAdverb = node.object && resolver.valueOf(node.object)?.name === ADVERB_OBJECT;
      return isOfAdverb ? staticKey(node.property, node.computed) : undefined;
    }

    return {
      "ContextBlock, :function[modifier]"(block: HostNode) {
        const name = resolverOf(block).unimportedModifierIn(block.modifier)?.name;
        if (!name || isInScope(name, block.modifier, source)) return;
        const origin = moduleOfModifiers(source);
        const data = { name, module: origin.module };
        const suggest = [{ messageId: "addImport", data, fix: () => addImport(name, origin, source) }];
        context.report({ node: block.modifier, messageId: "missing", data, suggest });
      },
      "PipeExpression[adverb]"(step: HostNode) {
        const node = step.adverb.callee ?? step.adverb;
        const adverb = adverbNamed(unimportedName(step, node));
        if (!adverb || adverb.isBuiltIn) return;
        const fix: Rule.ReportFixer = (fixer) => {
          const { name, fixes } = importAdverb(adverb, step, context);
          return [...fixes, fixer.replaceText(node, name)];
        };
        const data = { name: adverb.name, module: moduleFor(adverb, context).module };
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
