import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { builtInOf } from "../built-ins";
import { FLATTENING, TRANSPARENT, bodyOf, branchesOf, isParenthesized, isStep, ownerOf } from "../steps";
import { topicsIn } from "../steps";
import { importAdverb } from "./edits";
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
        const adverb = builtInOf(step.adverb, source)!;
        if (!FLATTENING.has(adverb)) return;
        for (const node of iteratedValues(bodyOf(step), adverb === "asyncEach", source)) {
          const kind = kindOf(node, source);
          if (!kind) continue;
          const isSplit = kind === "string" && (adverb === "each" || adverb === "asyncEach");
          context.report({
            node,
            messageId: isSplit ? "split" : "notIterable",
            // A sum may be of strings.
            data: { adverb, what: node.operator === "+" && kind === "number" ? "a sum" : `a ${kind}` },
            suggest: suggestionsFor(node, step, source),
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
    // That mistake has its own rule, and its own cure.
    if (loopMeantToEnd(node, source)) return [];
    const adverb = builtInOf(node.adverb, source);
    if (TRANSPARENT.has(adverb) || (isAsync && adverb === "awaiting")) return within(bodyOf(node));
    // A further loop may be meant to read the characters of a string.
    if (FLATTENING.has(adverb))
      return within(node.input).filter((input) => kindOf(input, source) !== "string");
    return [node];
  });
}

/** As in `% > 0 && [%]`, which gives `false` when the test fails. */
function isGuarded({ type, operator, left }: HostNode): boolean {
  return (
    type === "LogicalExpression" && operator === "&&" && (scalarKindOf(left) === "boolean" || isGuarded(left))
  );
}

function kindOf(node: HostNode, source: SourceCode): string | undefined {
  if (isStep(node)) return builtInOf(node.adverb, source) === "sum" ? "number" : undefined;
  return isGuarded(node) ? "boolean" : scalarKindOf(node);
}

function suggestionsFor(
  node: HostNode,
  step: HostNode,
  source: SourceCode,
): Rule.SuggestionReportDescriptor[] {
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
  // `a || b` as a whole would be the test, and not its right side.
  const test = node.parent.type === "LogicalExpression" ? node.parent : node;
  const name = step.body.type === "PipeNamedBody" ? step.body.params[0].name : undefined;
  const item = name ?? topicsIn(test, source).map(textOf)[0];
  const isBeforeLoop = isStep(test.parent) && test.parent.input === test && ownerOf(test.parent) === step;
  if (kindOf(node, source) === "boolean" && item && (ownerOf(test) === step || isBeforeLoop)) {
    const text = ` ? [${item}] : []`;
    suggestions.push({ messageId: "filter", fix: (fixer) => fixer.insertTextAfterRange(test.range, text) });
  }
  // What a default stands in for is one value too.
  const value = test.operator === "&&" ? node : test;
  suggestions.push({ messageId: "wrap", fix: () => ({ range: value.range, text: `[${textOf(value)}]` }) });
  if (isWholeBody && ["each", "list"].includes(builtInOf(step.adverb, source)!)) {
    const { name, fixes } = importAdverb("map", step.adverb, source);
    suggestions.push({
      messageId: "useMap",
      fix: (fixer) => [...fixes, fixer.replaceText(step.adverb, name)],
    });
  }
  return suggestions;
}
