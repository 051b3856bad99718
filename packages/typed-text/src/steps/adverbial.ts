// `input |@adverb> body`
import { endsInLiteral, yieldsIn, type StepPath } from "../shape";
import { child, withoutParentheses } from "../tree";
import { GENERATED_PREFIX } from "../generated-names";
import type { Context, Writer } from "../writer";
import { mergedBody, mergedInput } from "./items";
import { adverb, bindName, boxedIf, input, returnValue } from "./parts";
import { canBeParameter, predicate } from "./predicate";
import { declareTopic } from "./topic";
import { generator } from "./yield";

/** `adverb(input, topic => body)` */
export function adverbialStep(writer: Writer, step: StepPath, context: Context): void {
  const { out } = writer;
  callee(writer, step, context);
  out.glue("(");
  mergedInput(writer, step, context);
  out.glue(", ");
  out.substitute(child(step, "right").node, () => {
    if (yieldsIn(child(step, "right")).length > 0) yieldingCallback(writer, step, context);
    else if (canBeParameter(writer, step)) predicate(writer, step, context);
    else callback(writer, step, context);
  });
  out.glue(")");
}

/** Writes the function that the step calls, as a method if the adverb is a member. */
function callee(writer: Writer, step: StepPath, context: Context): void {
  const { out } = writer;
  const written = child(step, "adverb");
  const bare = withoutParentheses(written);
  out.substitute(written.node, () => {
    if (bare.node.type !== "MemberExpression") return resolved(writer, step, context);
    const receiver = child(bare, "object");
    // A repeat would be a use of the whole module, and the editor's refactors would keep its import.
    if (writer.names.isNamespaceImport(receiver)) return resolved(writer, step, context);
    writer.helper("method", () => {
      out.repeat(() => (receiver.node.type === "Super" ? out.glue("this") : writer.write(receiver, context)));
      out.glue(", ");
      resolved(writer, step, context);
    });
    out.glue(".");
    out.substitute(written.node, () => out.glue(`${GENERATED_PREFIX}method`));
  });
}

function resolved(writer: Writer, step: StepPath, context: Context): void {
  writer.helper("resolve", () => {
    writer.out.glue("...");
    writer.helper("split", () => adverb(writer, step, context));
  });
}

function callback(writer: Writer, step: StepPath, context: Context): void {
  const { out } = writer;
  const right = child(step, "right");
  out.glue("(");
  const topic = declareTopic(writer, step);
  const inner = { ...context, topic, inArrow: true };
  out.glue(") => ");
  if (!step.node.binding) return mergedBody(writer, step, inner);
  // A block would move errors from the body to the whole callback.
  const boxed = endsInLiteral(right);
  out.substitute(right.node, () =>
    boxedIf(writer, boxed, () => {
      out.glue("(() => { ");
      bindName(writer, step, inner, topic.name);
      returnValue(writer, boxed, () => mergedBody(writer, step, inner));
      out.glue("})()");
    }),
  );
}

/** No `yield` gets out of a callback, so the body goes beside it, and the callback returns its value. */
function yieldingCallback(writer: Writer, step: StepPath, context: Context): void {
  const writeTopic = (): void => writer.out.repeat(() => topicValue(writer, step, context));
  writer.helper("returning", () =>
    generator(writer, step, context, writeTopic, (borrowing) => {
      const topic = declareTopic(writer, step);
      const inner = { ...borrowing, topic };
      return () => {
        bindName(writer, step, inner, topic.name);
        returnValue(writer, true, () => mergedBody(writer, step, inner));
      };
    }),
  );
}

function topicValue(writer: Writer, step: StepPath, context: Context): void {
  // TypeScript infers nothing from a function with generic overloads, as these adverbs are.
  const traits = writer.names.adverbOf(step);
  if (traits?.isAsync && !traits.iteratesInput)
    return writer.helper("awaited", () => input(writer, step, context));
  if (traits?.bodyGives === "test") return writer.helper("element", () => mergedInput(writer, step, context));
  writer.helper("topic", () => mergedInput(writer, step, context));
  writer.out.glue("(");
  resolved(writer, step, context);
  writer.out.glue(")");
}
