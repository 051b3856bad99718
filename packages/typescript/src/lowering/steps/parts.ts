// The parts that every form of a step is made of.
import { IMPLICIT_ANY, UNUSED } from "../codes";
import { operatorOf, type Step } from "../shape";
import { child } from "../tree";
import { NAME_FEATURES, type Context, type Writer } from "../writer";

export function input(writer: Writer, step: Step, context: Context): void {
  const range = { start: writer.startWithCast(step.node), end: operatorOf(step).start };
  writer.write(child(step, "left"), context, range);
}

export function body(writer: Writer, step: Step, context: Context): void {
  const { out } = writer;
  const right = child(step, "right");
  const { end } = step.node;
  out.substitute(right.node, () => {
    out.glue("(");
    writer.write(right, context, { start: operatorOf(step).end, end });
    // A body that stops short may end in a comment, and TypeScript reports it at the parenthesis.
    out.glue("\n");
    out.substitute({ start: end, end }, () => out.glue(")"));
  });
}

/** `{ const name = topic; return body }` */
export function block(writer: Writer, step: Step, context: Context, boxed: boolean): void {
  const { out } = writer;
  out.glue("{ ");
  if (step.node.binding) {
    const binding = child(step, "binding");
    out.mute(UNUSED, () => {
      out.glue("const ");
      writer.write(binding, context);
      out.glue(" = ");
      out.substitute(binding.node, () => out.glue(context.topic!));
    });
    out.glue("; ");
  }
  out.glue(boxed ? "return { value: " : "return ");
  body(writer, step, context);
  out.glue(boxed ? " }; }" : "; }");
}

export function declareTopic(writer: Writer, step: Step): string {
  const { out } = writer;
  const { start } = operatorOf(step);
  const name = writer.variable(start, writer.file.topicToken);
  const bar = { start, end: start + 1 };
  out.mute([...UNUSED, ...IMPLICIT_ANY], () =>
    out.mapped(name, bar, { navigation: NAME_FEATURES.navigation }),
  );
  return name;
}

export function boxedIf(writer: Writer, boxed: boolean, write: () => void): void {
  if (boxed) writer.helper("unbox", write);
  else write();
}
