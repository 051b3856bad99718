import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule } from "eslint";
import { adverbOf } from "../names";
import { isNamedAfter, isParenthesized, isStep, operatorOf } from "../steps";
import { ownerOf, stepsBefore, topicsIn } from "../steps";
import { enclose } from "./edits";
import { isNullish } from "./plain-values";

export const noDefaultInMaybe: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a default that the nullish input of `maybe` skips", recommended: true },
    hasSuggestions: true,
    schema: [],
    messages: {
      skipped:
        "A nullish input never reaches this default: `maybe` skips all the rest of the pipeline. End the pipeline before it with parentheses.",
      end: "End the pipeline before the default.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      LogicalExpression(found) {
        const node = found as HostNode;
        if (!isDefault(node) || isParenthesized(node, source) || topicsIn(node.right).length > 0) return;
        const rest = isStep(node.parent) && node.parent.input === node ? node.parent : node;
        const steps = stepsBefore(rest, (adverb) => adverb.runsBodyAtOnce, source);
        const maybe = steps.findLast((step) => adverbOf(step)!.skipsNullish);
        if (!maybe || expectsNullish(steps.at(-1)!)) return;

        const isOwnStep = !steps[0].adverb && node.left.type === "TopicReference";
        const next = isOwnStep
          ? operatorOf(steps[0], source)
          : (source.getTokenAfter(node.left, ({ value }) => value !== ")") as HostNode);
        const enclosed = steps.slice(0, steps.indexOf(maybe) + 1);
        if (enclosed.some((step) => isNamedAfter(step, next.range[0], source))) return;
        const suggest = [{ messageId: "end", fix: () => enclose(maybe, next, source) }];
        context.report({ node: node.right, messageId: "skipped", suggest });
      },
    };
  },
};

/** An `||` is mostly logic, so it counts as a default only before a literal. */
function isDefault({ operator, right }: HostNode): boolean {
  if (isNullish(right)) return false;
  return operator === "??" || (operator === "||" && /Literal$|^(Array|Object)Expression$/.test(right.type));
}

/** Whether the code around a pipeline deals with a nullish result. */
function expectsNullish(pipeline: HostNode): boolean {
  const { parent } = pipeline;
  const owner = ownerOf(pipeline);
  if (owner) return (adverbOf(owner)?.bodyGives ?? "value") !== "value";
  if (isStep(parent)) return Boolean(adverbOf(parent)?.skipsNullish);
  if (parent.type === "LogicalExpression") return parent.left === pipeline;
  return parent.test === pipeline || (parent.optional && (parent.object ?? parent.callee) === pipeline);
}
