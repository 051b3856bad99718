// A step whose body runs on the spot, if at all: a plain one, or one under `null` or `maybe`.
import { isPipeStep } from "@pipe-adverbs/parser";
import {
  endsInLiteral,
  isDiscardedBody,
  isPropertyPath,
  operatorOf,
  yieldsIn,
  type StepPath,
} from "../shape";
import { ancestry, child, descendants, withoutParentheses, type Path } from "../tree";
import type { Context, Topic, Writer } from "../writer";
import { adverb, bareBody, bindName, body, boxedIf, input, returnValue } from "./parts";
import { declareTopic, inputAsTopic, type TopicVariable } from "./topic";
import { generator } from "./yield";

export const isMaybe = ({ names }: Writer, step: Path): boolean =>
  Boolean(names.adverbOf(step)?.skipsNullish);

export const isImmediate = ({ names }: Writer, step: Path): boolean =>
  Boolean(names.adverbOf(step)?.runsBodyAtOnce);

export function immediateStep(writer: Writer, step: StepPath, context: Context): void {
  const topic = step.node.binding ? undefined : inputAsTopic(writer, step, context, isMaybe(writer, step));
  if (!topic) inFunction(writer, step, context);
  else if (isMaybe(writer, step)) maybeInPlace(writer, step, context, topic);
  else plainInPlace(writer, step, { ...context, topic });
}

/** `(body)` */
function plainInPlace(writer: Writer, step: StepPath, context: Context): void {
  const right = child(step, "right");
  const isCallByName = right.node.type === "CallExpression" && isPropertyPath(child(right, "callee"), true);
  // TypeScript heeds an assertion, or a call that never returns, only as a statement with no parentheses.
  if (isDiscardedBody(right) && (isCallByName || isPipeStep(right.node))) {
    writer.out.glue(" ");
    bareBody(writer, step, context);
    writer.out.glue(" ");
  } else {
    writer.out.parenthesize(withoutParentheses(right).node, step.node);
    body(writer, step, context);
  }
}

/** `(void maybe, input == null ? nullish(input) : body)` */
function maybeInPlace(writer: Writer, step: StepPath, context: Context, topic: Topic): void {
  const { out } = writer;
  const writeInput = (): void => input(writer, step, context);
  out.glue("(");
  out.substitute(step.node, () => {
    out.glue("void ");
    adverb(writer, step, context);
    out.glue(", (");
    writeInput();
    out.glue(") == null ? ");
    writer.helper("nullish", () => out.repeat(writeInput));
    out.glue(" : ");
    body(writer, step, { ...context, topic });
  });
  out.glue(")");
}

/** `(() => { const topic = input; return body })()`. TypeScript narrows into a function called on the spot. */
function inFunction(writer: Writer, step: StepPath, context: Context): void {
  const { out } = writer;
  const writeInput = (): void => input(writer, step, context);
  if (yieldsIn(child(step, "right")).length > 0) {
    return generator(writer, step, context, writeInput, (inner) => {
      const variable = declareInput(writer, step);
      return () => statements(writer, step, inner, variable, true);
    });
  }
  // A function's result forgets that it is one literal, unless it is boxed.
  const boxed = endsInLiteral(child(step, "right"));
  const inner = { ...context, inArrow: true };
  boxedIf(writer, boxed, () => {
    // An argument forgets its literal type, so it serves only where the constant cannot.
    if (yieldsIn(child(step, "left")).length > 0 || feedsItself(writer, step)) {
      out.glue("(void 0, ((");
      const variable = declareInput(writer, step);
      out.glue(") => { ");
      statements(writer, step, inner, variable, boxed);
      out.glue("})(");
      writeInput();
      out.glue("))");
    } else {
      out.glue("(() => { const ");
      const variable = declareInput(writer, step);
      // The comma stops `[]`, `{}` and `require()` from making a special kind of declaration.
      out.glue(" = (void 0, ");
      input(writer, step, inner);
      out.glue("); ");
      statements(writer, step, inner, variable, boxed);
      out.glue("})()");
    }
  });
}

/** Declares the variable for the input. Under `maybe` the topic has a narrower type, and so a second variable. */
function declareInput(writer: Writer, step: StepPath): TopicVariable {
  return declareTopic(writer, step, isMaybe(writer, step) ? "input" : "");
}

function statements(
  writer: Writer,
  step: StepPath,
  context: Context,
  variable: TopicVariable,
  boxed: boolean,
): void {
  const { out } = writer;
  let topic = variable;
  if (isMaybe(writer, step)) {
    out.glue("void ");
    adverb(writer, step, context);
    out.glue("; const ");
    topic = declareTopic(writer, step);
    out.glue(" = ");
    writer.helper("present", () => out.glue(variable.name));
    out.glue("; ");
  }
  const inner = { ...context, topic };
  // The name is not in scope in the input or the adverb.
  out.glue("{ ");
  bindName(writer, step, inner, topic.name);
  returnValue(writer, boxed, () => {
    if (isMaybe(writer, step)) {
      out.glue(`${variable.name} == null ? `);
      writer.helper("nullish", () => out.glue(variable.name));
      out.glue(" : ");
    }
    body(writer, step, inner);
  });
  out.glue("} ");
}

/** Whether the input reads what the pipeline is assigned to. In a loop, the type of a constant would then be circular. */
function feedsItself(writer: Writer, step: StepPath): boolean {
  const assignment = [...ancestry(step)].find(({ node }) => node.type === "AssignmentExpression");
  if (!assignment) return false;
  const target = writer.textOf(child(assignment, "left").node);
  const { start } = operatorOf(step);
  return descendants(child(assignment, "right"), ({ node }) => node.start > start).some(
    ({ node }) => writer.textOf(node) === target,
  );
}
