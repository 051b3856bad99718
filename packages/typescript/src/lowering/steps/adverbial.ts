// `input |@adverb> body`
import { endsInLiteral, operatorOf, yieldsIn, type Step } from "../shape";
import { child, withoutParentheses } from "../tree";
import { GENERATED_PREFIX, type Context, type Writer } from "../writer";
import { block, body, boxedIf, declareTopic, input } from "./parts";
import { generator } from "./yield";

/** `adverb(input, topic => body)` */
export function adverbialStep(writer: Writer, step: Step, context: Context): void {
  const { out } = writer;
  callee(writer, step, context);
  out.glue("(");
  input(writer, step, context);
  out.glue(", ");
  out.substitute(child(step, "right").node, () => {
    if (yieldsIn(child(step, "right")).length > 0) yieldingCallback(writer, step, context);
    else callback(writer, step, context);
  });
  out.glue(")");
}

function callee(writer: Writer, step: Step, context: Context): void {
  const { out } = writer;
  const written = child(step, "adverb");
  const bare = withoutParentheses(written);
  out.substitute(written.node, () => {
    if (bare.node.type !== "MemberExpression") return adverb(writer, step, context);
    const receiver = child(bare, "object");
    writer.helper("method", () => {
      out.repeat(() => (receiver.node.type === "Super" ? out.glue("this") : writer.write(receiver, context)));
      out.glue(", ");
      adverb(writer, step, context);
    });
    out.glue(".");
    out.substitute(written.node, () => out.glue(`${GENERATED_PREFIX}method`));
  });
}

function adverb(writer: Writer, step: Step, context: Context): void {
  const written = child(step, "adverb");
  const range = { start: operatorOf(step).start + "|@".length, end: written.node.end };
  writer.helper("resolve", () => {
    writer.out.glue("...");
    writer.helper("split", () => writer.write(written, context, range));
  });
}

function callback(writer: Writer, step: Step, context: Context): void {
  const { out } = writer;
  out.glue("(");
  const inner = { ...context, topic: declareTopic(writer, step), inArrow: true };
  out.glue(") => ");
  if (!step.node.binding) return body(writer, step, inner);
  const boxed = endsInLiteral(child(step, "right"));
  out.substitute(child(step, "right").node, () =>
    boxedIf(writer, boxed, () => {
      out.glue("(() => ");
      block(writer, step, inner, boxed);
      out.glue(")()");
    }),
  );
}

/** No `yield` gets out of a callback, so the body goes beside it, and the callback returns its value. */
function yieldingCallback(writer: Writer, step: Step, context: Context): void {
  const writeTopic = (): void =>
    writer.helper("topic", () => {
      input(writer, step, context);
      writer.out.glue(", ");
      adverb(writer, step, context);
    });
  writer.helper("returning", () => generator(writer, step, context, () => writer.out.repeat(writeTopic)));
}
