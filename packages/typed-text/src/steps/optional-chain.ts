// `x |@maybe> %.a |@maybe> %.b` differs from `x?.a?.b` only in that it may give `null`. So for a test that
// cannot tell `null` from `undefined`, the chain has the pipeline's narrowing, and costs TypeScript far less.
import { isPipeStep } from "@pipe-adverbs/parser";
import { isPropertyPath, type StepPath } from "../shape";
import { child, withoutParentheses, type Path } from "../tree";
import type { Writer } from "../writer";
import { isImmediate, isMaybe } from "./immediate";

/** The text that follows the input, such as `?.a?.b`. Gives `undefined` unless the steps only read properties. */
export function optionalChainOf(writer: Writer, pipeline: StepPath): string | undefined {
  let chain = "";
  let mayBeNullish = false;
  let hasMaybe = false;
  for (let step: StepPath | undefined = pipeline; step;) {
    if (!isImmediate(writer, step)) return undefined;
    mayBeNullish ||= isMaybe(writer, step);
    hasMaybe ||= mayBeNullish;
    const body = withoutParentheses(child(step, "right"));
    const next = isPipeStep(body.node) ? (body as StepPath) : undefined;
    const reads = readsOfTopic(step, next ? child(next, "left") : body);
    if (!reads) return undefined;
    for (const { computed, optional, property } of reads) {
      const key = writer.textOf(property);
      const dot = mayBeNullish || optional ? "?." : computed ? "" : ".";
      chain += dot + (computed ? `[${key}]` : key);
      mayBeNullish = false;
    }
    step = next;
  }
  return hasMaybe ? chain : undefined;
}

type Read = { computed: boolean; optional?: boolean | null; property: Path["node"] };

/** The member expressions that lead from the topic of `step`, or its name, to `value`. */
function readsOfTopic(step: StepPath, value: Path): Read[] | undefined {
  if (!isPropertyPath(value, true)) return undefined;
  const reads: Read[] = [];
  let path = withoutParentheses(value);
  for (; "object" in path.node; path = withoutParentheses(child(path, "object")))
    reads.unshift(path.node as Read);
  const { binding } = step.node;
  const isName =
    path.node.type === "Identifier" && binding?.type === "Identifier" && binding.name === path.node.name;
  return isName || path.node.type === "TopicReference" ? reads : undefined;
}
