import { ADVERBS, type AdverbTraits } from "@pipe-adverbs/parser/meaning";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { adverbOf } from "../names";
import { bodyOf, branchesOf, isNamedAfter, isStep, operatorOf } from "../steps";
import { stepsBefore, topicsIn } from "../steps";
import { enclose, importAdverb } from "./edits";
import { isNullish, scalarKindOf } from "./plain-values";

/** Methods that give the same values whether they are called on each part or on the whole. */
const DISTRIBUTIVE_METHODS = new Set(["filter", "flat", "flatMap", "map"]);

/** Methods that change their array, which is a reason to copy one. */
const IN_PLACE_METHODS = new Set(["sort", "reverse"]);

/** Methods that an iterator has, and an array has not. */
const ITERATOR_METHODS = new Set(["drop", "next", "take", "toArray"]);

export const noPerItemStep: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a plain step that takes each small array of `each`", recommended: true },
    hasSuggestions: true,
    schema: [],
    messages: {
      perItem:
        "This step runs once for each item and takes that item's array, not the whole result: the body of `{{adverb}}` is all the rest of the pipeline. End the pipeline before it with parentheses.",
      collect: "Collect the whole result in an array first.",
      end: "End the pipeline before this step.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      PipeExpression(step: HostNode) {
        const loop = loopMeantToEnd(step, source);
        if (!loop) return;
        const operator = operatorOf(step, source);
        context.report({
          loc: { start: operator.loc.start, end: step.loc.end },
          messageId: "perItem",
          data: { adverb: adverbOf(loop)!.name },
          suggest: [suggestionFor(step, loop, context)],
        });
      },
    };
  },
};

/** The step that the writer must have taken to end before `step`, if `step` has fallen into the trap. */
export function loopMeantToEnd(step: HostNode, source: SourceCode): HostNode | undefined {
  const arrays = branchesOf(step.input).filter((branch) => !isNullish(branch));
  if (step.adverb || arrays.length === 0 || !arrays.every(({ type }) => type === "ArrayExpression"))
    return undefined;
  if (arrays.every(isCopy) && callsOnTopic(firstPartOf(bodyOf(step)), IN_PLACE_METHODS)) return undefined;
  if (arrays.some(hasSeveralItems) && isMeantForParts(bodyOf(step))) return undefined;
  let loop: HostNode | undefined;
  for (const before of stepsBefore(step, handsOnItems, source)) {
    if (isNamedAfter(before, step.input.range[1], source)) break;
    if (adverbOf(before)!.iteratesInput) loop = before;
  }
  return loop;
}

function handsOnItems({ bodyGives, iteratesInput }: AdverbTraits): boolean {
  return bodyGives === "items" || !iteratesInput;
}

function hasSeveralItems({ elements }: HostNode): boolean {
  return elements.length > 1 || elements[0]?.type === "SpreadElement";
}

function isCopy({ elements }: HostNode): boolean {
  return elements.length === 1 && elements[0]?.type === "SpreadElement";
}

function firstPartOf(body: HostNode): HostNode {
  return isStep(body) ? body.input : body;
}

function callsOnTopic({ callee }: HostNode, methods: Set<string>): boolean {
  return callee?.object?.type === "TopicReference" && methods.has(callee.property.name);
}

function spreadsTopic(items: (HostNode | null)[]): boolean {
  return items.some((item) => item?.type === "SpreadElement" && item.argument.type === "TopicReference");
}

/**
 * Whether a body makes sense for each small array, as in `[%.first, %.last] |> [%.join(" ")]`,
 * `[%.home, %.work] |> %.filter(Boolean)` and `[%.from, %.to] |> range(...%)`.
 */
function isMeantForParts(body: HostNode): boolean {
  return branchesOf(body).every((node) => {
    if (isStep(node)) return !node.adverb && isMeantForParts(bodyOf(node));
    if (node.type === "ArrayExpression") return !spreadsTopic(node.elements);
    if (node.type !== "CallExpression" || scalarKindOf(node)) return false;
    return callsOnTopic(node, DISTRIBUTIVE_METHODS) || spreadsTopic(node.arguments);
  });
}

function suggestionFor(
  step: HostNode,
  loop: HostNode,
  context: Rule.RuleContext,
): Rule.SuggestionReportDescriptor {
  const source = context.sourceCode;
  const { isLazy, isAsync } = adverbOf(loop)!;
  const operator = operatorOf(step, source);
  const topics = topicsIn(bodyOf(step));
  if (isLazy && !isAsync && !topics.some(({ parent }) => ITERATOR_METHODS.has(parent.property?.name))) {
    const { name, fixes } = importAdverb(ADVERBS.list, loop, context);
    return {
      messageId: "collect",
      fix: (fixer) => [...fixes, ...enclose(loop, operator, source), fixer.replaceText(loop.adverb, name)],
    };
  }
  // A function that is handed the topic may well expect the async iterator.
  if (!isAsync || topics.every(({ parent }) => parent.type === "CallExpression")) {
    return { messageId: "end", fix: () => enclose(loop, operator, source) };
  }
  const { name, fixes } = importAdverb(ADVERBS.concurrently, loop, context);
  const collect = `) |@${name}(1)> ${source.getText(topics[0] as Rule.Node)})`;
  return {
    messageId: "collect",
    fix: (fixer) => [
      ...fixes,
      ...enclose(loop, operator, source, ["((", collect]),
      fixer.replaceTextRange(operator.range, "|@awaiting>"),
    ],
  };
}
