import { ADVERBS } from "@pipe-adverbs/parser/meaning";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { adverbOf } from "../names";
import { bodyOf, branchesOf, isParenthesized, isStep, ownerOf, patternOf, topicsIn } from "../steps";
import { importAdverb } from "./edits";
import { loopAroundMisplaced } from "./no-per-item-loop";
import { loopMeantToEnd } from "./no-per-item-step";
import { scalarKindOf } from "./plain-values";

export const noScalarBody: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a string or a non-iterable as the body of `each`", recommended: true },
    hasSuggestions: true,
    schema: [],
    messages: {
      split: "`{{adverb}}` iterates over what its body gives, so it splits this string into characters.",
      notIterable: "`{{adverb}}` throws on {{what}}: its body must give an array or another iterable.",
      filter: "Keep the items that pass this test.",
      wrap: "Wrap the value in an array.",
      useMap: "Use `map`, which gives an array of the body's values.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      PipeExpression(step: HostNode) {
        const adverb = adverbOf(step);
        if (adverb?.bodyGives !== "items") return;
        for (const node of iteratedValues(bodyOf(step), Boolean(adverb.isAsync), source)) {
          const kind = kindOf(node);
          if (!kind) continue;
          const isSplit = kind === "string" && adverb.splitsStrings;
          context.report({
            node,
            messageId: isSplit ? "split" : "notIterable",
            // The operands of `+` may be strings, so its result is not surely a number.
            data: {
              adverb: adverb.name,
              what: node.operator === "+" && kind === "number" ? "a sum" : `a ${kind}`,
            },
            suggest: suggestionsFor(node, step, context),
          });
        }
      },
    };
  },
};

/** The expressions whose values a loop gets from `body`. */
function iteratedValues(body: HostNode, isAsync: boolean, source: SourceCode): HostNode[] {
  const within = (node: HostNode) => iteratedValues(node, isAsync, source);
  return branchesOf(body).flatMap((node) => {
    if (isGuarded(node)) return [node];
    if (node.type === "LogicalExpression") return within(node.right);
    if (node.type === "SequenceExpression") return within(node.expressions.at(-1));
    if (!isStep(node)) return [node];
    // These mistakes have rules and cures of their own.
    if (loopMeantToEnd(node, source) || loopAroundMisplaced(node, source)) return [];
    const adverb = adverbOf(node);
    if (!adverb || adverb.gives === "total") return [node];
    // A further loop may be meant to read the characters of a string.
    if (adverb.iteratesInput) return within(node.input).filter((input) => kindOf(input) !== "string");
    if (adverb.runsBodyAtOnce || isAsync) return within(bodyOf(node));
    return [node];
  });
}

/** Whether a test guards the value, as in `% > 0 && [%]`, which gives `false` when the test fails. */
function isGuarded({ type, operator, left }: HostNode): boolean {
  return (
    type === "LogicalExpression" && operator === "&&" && (scalarKindOf(left) === "boolean" || isGuarded(left))
  );
}

function kindOf(node: HostNode): string | undefined {
  if (isStep(node)) return adverbOf(node)?.gives === "total" ? "number" : undefined;
  return isGuarded(node) ? "boolean" : scalarKindOf(node);
}

function suggestionsFor(
  node: HostNode,
  step: HostNode,
  context: Rule.RuleContext,
): Rule.SuggestionReportDescriptor[] {
  const source = context.sourceCode;
  const textOf = (part: HostNode) => source.getText(part as Rule.Node);
  const isWholeBody = ownerOf(node) === step;
  if (isGuarded(node) && node.right.type === "ArrayExpression") {
    const operator = source.getTokenAfter(node.left, ({ value }) => value === "&&")!;
    const [open, close] = isWholeBody || isParenthesized(node, source) ? ["", ""] : ["(", ")"];
    const fix: Rule.ReportFixer = (fixer) => [
      fixer.insertTextBeforeRange(node.range, open),
      fixer.replaceText(operator, "?"),
      fixer.insertTextAfterRange(node.range, ` : []${close}`),
    ];
    return [{ messageId: "filter", fix }];
  }

  const suggestions: Rule.SuggestionReportDescriptor[] = [];
  // In `a || b`, the whole would be the test, and not just `b`.
  const test = node.parent.type === "LogicalExpression" ? node.parent : node;
  const name = patternOf(step)?.name;
  const item = name ?? topicsIn(test).map(textOf)[0];
  const isBeforeLoop = isStep(test.parent) && test.parent.input === test && ownerOf(test.parent) === step;
  if (kindOf(node) === "boolean" && item && (ownerOf(test) === step || isBeforeLoop)) {
    const text = ` ? [${item}] : []`;
    suggestions.push({ messageId: "filter", fix: (fixer) => fixer.insertTextAfterRange(test.range, text) });
  }
  // In `a ?? b`, `a` is a single value too, so the brackets go around both.
  const value = test.operator === "&&" ? node : test;
  suggestions.push({ messageId: "wrap", fix: () => ({ range: value.range, text: `[${textOf(value)}]` }) });
  const { isAsync, gives } = adverbOf(step)!;
  if (isWholeBody && !isAsync && gives !== "first") {
    const { name, fixes } = importAdverb(ADVERBS.map, step, context);
    suggestions.push({
      messageId: "useMap",
      fix: (fixer) => [...fixes, fixer.replaceText(step.adverb, name)],
    });
  }
  return suggestions;
}
