// The parts that every form of a step is made of.
import { UNUSED } from "../codes";
import { operatorOf, type StepPath } from "../shape";
import { child } from "../tree";
import type { Context, Writer } from "../writer";

export function input(writer: Writer, step: StepPath, context: Context): void {
  const range = { start: writer.startWithJsDoc(step.node), end: operatorOf(step).start };
  writer.write(child(step, "left"), context, range);
}

export function adverb(writer: Writer, step: StepPath, context: Context): void {
  const written = child(step, "adverb");
  writer.write(written, context, { start: operatorOf(step).start + "|@".length, end: written.node.end });
}

export function bareBody(writer: Writer, step: StepPath, context: Context): void {
  writer.write(child(step, "right"), context, { start: operatorOf(step).end, end: step.node.end });
}

export function body(writer: Writer, step: StepPath, context: Context): void {
  const { out } = writer;
  const { end } = step.node;
  out.substitute(child(step, "right").node, () => {
    out.glue("(");
    bareBody(writer, step, context);
    // A body that stops short may end in a comment, and TypeScript reports it at the parenthesis.
    out.glue("\n");
    out.substitute({ start: end, end }, () => out.glue(")"));
  });
}

/** `const name = topic;` */
export function bindName(writer: Writer, step: StepPath, context: Context, topic: string): void {
  if (!step.node.binding) return;
  const { out } = writer;
  const binding = child(step, "binding");
  out.mute(UNUSED, () => {
    out.glue("const ");
    writer.write(binding, context);
    out.glue(" = ");
    out.substitute(binding.node, () => out.glue(topic));
  });
  out.glue("; ");
}

export function returnValue({ out }: Writer, boxed: boolean, writeValue: () => void): void {
  out.glue(boxed ? "return { value: " : "return ");
  writeValue();
  out.glue(boxed ? " }; " : "; ");
}

export function boxedIf(writer: Writer, boxed: boolean, write: () => void): void {
  if (boxed) writer.helper("unbox", write);
  else write();
}
