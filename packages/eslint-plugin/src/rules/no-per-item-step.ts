import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { builtInOf } from "../built-ins";
import { FLATTENING, TRANSPARENT, bodyOf, branchesOf, isNamedAfter, operatorOf } from "../steps";
import { stepsBefore, topicsIn } from "../steps";
import { enclose, importAdverb } from "./edits";

const IN_A_LOOP = new Set([...FLATTENING, ...TRANSPARENT, "awaiting"]);

/** On the parts, these give the same values as on the whole. */
const DISTRIBUTIVE_METHODS = new Set(["filter", "flat", "flatMap", "map"]);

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
        const adverb = builtInOf(loop.adverb, source)!;
        const operator = operatorOf(step, source);
        context.report({
          loc: { start: operator.loc.start, end: step.loc.end },
          messageId: "perItem",
          data: { adverb },
          suggest: [suggestionFor(step, loop, source)],
        });
      },
    };
  },
};

/** The step that the writer must have taken to end before `step`, if `step` has fallen into the trap. */
export function loopMeantToEnd(step: HostNode, source: SourceCode): HostNode | undefined {
  const arrays = branchesOf(step.input);
  if (step.adverb || !arrays.every(({ type }) => type === "ArrayExpression")) return undefined;
  if (arrays.some(hasSeveralItems) && isMeantForParts(bodyOf(step))) return undefined;
  let loop: HostNode | undefined;
  for (const before of stepsBefore(step, IN_A_LOOP, source)) {
    if (isNamedAfter(before, step.input.range[1], source)) break;
    if (FLATTENING.has(builtInOf(before.adverb, source))) loop = before;
  }
  return loop;
}

function hasSeveralItems({ elements }: HostNode): boolean {
  return elements.length > 1 || elements[0]?.type === "SpreadElement";
}

/** As in `[%.first, %.last] |> [%.join(" ")]` and `[%.home, %.work] |> %.filter(Boolean)`. */
function isMeantForParts(body: HostNode): boolean {
  return branchesOf(body).every(({ type, elements, callee }) =>
    type === "ArrayExpression"
      ? !elements.some((element: HostNode | null) => element?.argument?.type === "TopicReference")
      : callee?.object?.type === "TopicReference" && DISTRIBUTIVE_METHODS.has(callee.property.name),
  );
}

function suggestionFor(step: HostNode, loop: HostNode, source: SourceCode): Rule.SuggestionReportDescriptor {
  const adverb = builtInOf(loop.adverb, source);
  const operator = operatorOf(step, source);
  if (adverb === "each") {
    const { name, fixes } = importAdverb("list", loop.adverb, source);
    return {
      messageId: "collect",
      fix: (fixer) => [...fixes, ...enclose(loop, operator, source), fixer.replaceText(loop.adverb, name)],
    };
  }
  const topics = topicsIn(bodyOf(step), source);
  // A function that is handed the topic may well expect the async iterator.
  if (adverb !== "asyncEach" || topics.every(({ parent }) => parent.type === "CallExpression")) {
    return { messageId: "end", fix: () => enclose(loop, operator, source) };
  }
  const { name, fixes } = importAdverb("concurrently", loop.adverb, source);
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
