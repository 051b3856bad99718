import { staticKey, type AdverbTraits } from "@pipe-adverbs/parser/meaning";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, SourceCode } from "eslint";
import { adverbOf } from "../names";
import { bodyOf, branchesOf, isNamedAfter, operatorOf, patternOf, stepsBefore, topicsIn } from "../steps";
import { enclose } from "./edits";
import { isNullish, scalarKindOf } from "./plain-values";

/** The last words of properties that nearly always hold one number, string or boolean. */
const SINGLE_VALUE =
  /^(n|id|name|title|label|email|url|price|cost|amount|total|count|quantity|size|age|score|weight|width|height)$/;

/** The last words of properties that often hold several values. */
const SEVERAL_VALUES =
  /[^su]s$|^(array|list|set|data|children|people|row|column|vector|history|range|window)$/;

export const noPerItemLoop: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a step that iterates one item where it means the whole result",
      recommended: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      inBody:
        "This step is inside the body of `{{outer}}`, so `{{inner}}` iterates over a value from each item, and not over the result. Put parentheses around what comes before this step.",
      end: "End the pipeline before this step.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      PipeExpression(step: HostNode) {
        const loop = loopAroundMisplaced(step, source);
        if (!loop) return;
        const operator = operatorOf(step, source);
        const first = firstStepToEnclose(step, loop, source);
        // Parentheses alone would hand the step a promise, an async iterator or a number.
        const canEnclose = !adverbOf(first)!.isAsync && adverbOf(first)!.gives !== "total";
        context.report({
          loc: { start: operator.loc.start, end: step.loc.end },
          messageId: "inBody",
          data: { outer: adverbOf(loop)!.name, inner: adverbOf(step)!.name },
          suggest: canEnclose ? [{ messageId: "end", fix: () => enclose(first, operator, source) }] : [],
        });
      },
    };
  },
};

/** If `step` iterates, but seems meant for the result of the loop whose body it is in, gives that loop. */
export function loopAroundMisplaced(step: HostNode, source: SourceCode): HostNode | undefined {
  const inner = adverbOf(step);
  const loop = inner?.iteratesInput && loopAround(step, step, source);
  if (!loop) return undefined;
  const outer = adverbOf(loop)!;
  if (isUselessAsBody(inner, outer)) return loop;
  const inputs = branchesOf(step.input).filter((input) => !isNullish(input));
  // Under `each` and its like, small arrays are how a body hands on items. A single value there is a
  // mistake that parentheses do not mend, and `no-scalar-body` reports it.
  const isMisplaced =
    outer.bodyGives === "items"
      ? inner.gives === "first" && inputs.every(({ type }) => type === "ArrayExpression")
      : inputs.some((input) => seemsSingle(input, step, loop));
  return isMisplaced ? loop : undefined;
}

/** The nearest step before `from` that iterates, if the pipeline could end between that and `step`. */
function loopAround(from: HostNode, step: HostNode, source: SourceCode): HostNode | undefined {
  for (const before of stepsBefore(from, () => true, source)) {
    if (isNamedAfter(before, step.input.range[1], source)) return undefined;
    if (adverbOf(before)!.iteratesInput) return before;
  }
  return undefined;
}

/** The parentheses must also take in any further loop in whose body the steps would still be wrong. */
function firstStepToEnclose(step: HostNode, loop: HostNode, source: SourceCode): HostNode {
  const next = loopAround(loop, step, source);
  const isStillWrong =
    next && (loopAroundMisplaced(loop, source) || isUselessAsBody(adverbOf(step)!, adverbOf(next)!));
  return isStillWrong ? firstStepToEnclose(step, next, source) : loop;
}

/** An array is always truthy and is no number, and a total cannot be iterated. */
function isUselessAsBody({ gives }: AdverbTraits, { bodyGives }: AdverbTraits): boolean {
  if (gives === "total") return bodyGives === "items";
  return gives !== "first" && (bodyGives === "test" || bodyGives === "number");
}

/** Whether the input of `step` is no collection: surely, by its syntax, or very likely, by its name. */
function seemsSingle(input: HostNode, step: HostNode, loop: HostNode): boolean {
  if (scalarKindOf(input)) return true;
  if (input.type === "ChainExpression") return seemsSingle(input.expression, step, loop);
  if (input.type === "LogicalExpression") return seemsSingle(input.right, step, loop);
  const word = propertyReadBy(input, loop)
    ?.split(/_|(?<=[a-z])(?=[A-Z])/)
    .at(-1)!
    .toLowerCase();
  if (word === undefined || SEVERAL_VALUES.test(word)) return false;
  return SINGLE_VALUE.test(word) || computesWithTopic(step);
}

/** The `price` of `%.price`, or of a name that the loop binds with `{ price }`. */
function propertyReadBy(input: HostNode, loop: HostNode): string | undefined {
  if (input.type === "MemberExpression") return staticKey(input.property, input.computed);
  const properties: HostNode[] = patternOf(loop)?.properties ?? [];
  return properties.some(({ value }) => value?.name === input.name) ? input.name : undefined;
}

/** Whether the step takes its topic for a number or a string, as `|@sum> %` and `|@filter> % > 1` do. */
function computesWithTopic(step: HostNode): boolean {
  const body = bodyOf(step);
  if (body.type === "TopicReference") return adverbOf(step)!.bodyGives === "number";
  return topicsIn(body).some(({ parent }) => parent.type === "BinaryExpression");
}
