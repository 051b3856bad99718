// The two ways to write a topic: as a variable, or as the input itself.
import { isPipeStep } from "@pipe-adverbs/parser";
import { IMPLICIT_ANY, UNUSED } from "../codes";
import { isPropertyPath, operatorOf, yieldsIn, type StepPath } from "../shape";
import { ancestry, child, descendants, isCallee, startsFrame, withoutParentheses, type Path } from "../tree";
import { type Construct, type Context, type Topic, type Writer } from "../writer";
import { input } from "./parts";

export interface TopicVariable extends Topic {
  name: string;
}

/**
 * An input that is written several times holds the inputs of all the steps before it, and TypeScript
 * narrows each prefix of each. After this many steps a variable starts the path anew, or the time would soar.
 */
const MAX_REPEATED_STEPS = 12;

export const topicReference: Construct = ({ out }, path, context) => {
  if (path.node.type !== "TopicReference") return undefined;
  const { operator, write } = context.topic!;
  return () => out.topic(path.node, operator, () => write(path, context));
};

/** Writes the name of a new variable for the topic of `step`. */
export function declareTopic(writer: Writer, step: StepPath, suffix = ""): TopicVariable {
  const { out } = writer;
  const operator = operatorOf(step);
  const name = writer.variable(operator.start, writer.file.topicToken, suffix);
  const bar = { start: operator.start, end: operator.start + 1 };
  out.mute([...UNUSED, ...IMPLICIT_ANY], () => out.mapped(name, bar, "declaration"));
  return { name, operator, isNarrowable: true, write: ({ node }) => out.mapped(name, node, "name") };
}

/**
 * Puts the input in the place of the topic, so that TypeScript sees `f(x)` for `x |> f(%)`. That gives
 * narrowing, assertions and contextual types just as without the pipe. Gives `undefined` where
 * TypeScript would find another type there than the topic has.
 *
 * If the caller writes the input, as `maybe` does to test it, every use is a repeat.
 */
export function inputAsTopic(
  writer: Writer,
  step: StepPath,
  outer: Context,
  isWritten: boolean,
): Topic | undefined {
  const { out } = writer;
  const left = child(step, "left");
  const uses = usesOfTopic(step);
  const isNarrowable = hasNarrowableInput(step, outer);
  const canStandThere = isWritten ? isNarrowable : uses.length === 1 || (uses.length > 1 && isNarrowable);
  const inlinedSteps = (outer.topic?.inlinedSteps ?? 0) + 1;
  if ((isWritten || uses.length > 1) && inlinedSteps > MAX_REPEATED_STEPS) return undefined;
  if (!canStandThere || !keepsItsType(step, uses) || isInEnum(step)) return undefined;

  const write = (use: Path, context: Context): void => {
    const { start, end } = use.node;
    const writeInput = (): void =>
      input(writer, step, { ...context, topic: outer.topic, inputsByName: outer.inputsByName });
    const isRepeat = isWritten || use.node !== uses[0].node;
    out.mapped("", { start, end: start }, "name");
    out.glue("(");
    // The comma keeps `this` from a call, and gives the errors of a repeat an unmuted place to start.
    if (isRepeat || isCallee(use)) {
      out.substitute(use.node, () => {
        out.glue("void 0, ");
        if (isRepeat) out.repeat(writeInput);
        else writeInput();
      });
    } else {
      out.parenthesize(withoutParentheses(left).node, use.node);
      writeInput();
    }
    out.glue(")");
    out.mapped("", { start: end, end }, "name");
  };
  return { operator: operatorOf(step), isNarrowable, input: left, inlinedSteps, write };
}

export function hasNarrowableInput(step: StepPath, { topic }: Context): boolean {
  return isPropertyPath(child(step, "left"), Boolean(topic?.isNarrowable));
}

/** Whether the step is in an enum. With its input in place TypeScript would take it for a constant, which it is not. */
function isInEnum(step: StepPath): boolean {
  return [...ancestry(step)].some(({ node }) => node.type === "TSEnumMember");
}

function usesOfTopic(step: StepPath): Path[] {
  const hasOwnTopic = ({ key, parent }: Path): boolean =>
    (key === "right" || key === "binding") && isPipeStep(parent!.node);
  return descendants(child(step, "right"), hasOwnTopic)
    .filter(({ node }) => node.type === "TopicReference")
    .sort((a, b) => a.node.start - b.node.start);
}

/** Whether the flow of control is the same for the input at each use as at its own place. */
function keepsItsType(step: StepPath, uses: Path[]): boolean {
  const left = child(step, "left");
  const lastUse = uses.at(-1)?.node.start ?? 0;
  const beforeLastUse = descendants(child(step, "right"), (path) => path.node.start > lastUse);
  return (
    !uses.some((use) => isEnclosed(use, step)) &&
    yieldsIn(left).length === 0 &&
    !descendants(left, startsFrame).some(changesFlow) &&
    !beforeLastUse.some((path) => path.node.end <= lastUse && changesFlow(path) && !isEnclosed(path, step))
  );
}

/** Whether the node may change the type of a variable. A call among commas may be an assertion. */
function changesFlow({ node, parent }: Path): boolean {
  if (node.type === "CallExpression") return parent!.node.type === "SequenceExpression";
  return node.type === "AssignmentExpression" || node.type === "UpdateExpression";
}

/** Whether there is a function or class between `step` and `path`, with its own names and flow. */
function isEnclosed(path: Path, step: StepPath): boolean {
  for (const inner of ancestry(path)) {
    if (inner.node === step.node) break;
    if (startsFrame(inner) || inner.node.type === "ClassExpression") return true;
  }
  return false;
}
