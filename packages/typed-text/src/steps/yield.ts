// A `yield` in a body.
import { CANNOT_DELEGATE, UNTYPED_YIELD } from "../codes";
import { isDiscardedBody, needsBorrowing, operatorOf, yieldsIn, type StepPath } from "../shape";
import { child, children, descendants, frameOf, startsOwnThis, type Path } from "../tree";
import { type Construct, type Context, type Writer } from "../writer";

/**
 * `yield* (function* (parameter) { statements })(argument)`, where the statements return a boxed value.
 * `writeParameter` gives the way to write them.
 */
export function generator(
  writer: Writer,
  step: StepPath,
  context: Context,
  writeArgument: () => void,
  writeParameter: (inner: Context) => () => void,
): void {
  const { out } = writer;
  const body = child(step, "right");
  const borrowed = new Map(context.borrowed);
  const loans: Path[] = [];
  for (const path of descendants(body, startsOwnThis).filter(needsBorrowing)) {
    const text = writer.textOf(path.node);
    if (borrowed.has(text)) continue;
    borrowed.set(text, writer.variable(path.node.start, text));
    loans.push(path);
  }
  const yields = yieldsIn(body);
  const borrowsSent = !context.sent && declaresWhatIsSentAsync(step);
  const sent = borrowsSent ? writer.variable(operatorOf(step).start, "yield", "sent") : context.sent;
  // Boxed, or else an async generator would await the value.
  writer.helper("unbox", () => {
    out.glue("yield* ");
    out.substitute(yields.length === 1 ? yields[0].node : operatorOf(step), () => {
      // A plain `yield` is checked where it stands, against what the outer generator is sent.
      const delegates = yields.some(({ node }) => node.type === "YieldExpression" && node.delegate);
      // TypeScript parses an expression that starts with `async function` twice, so each step would double
      // the time. After an operator it parses it once.
      const [open, close] = frameOf(step)?.async ? ["true && async ", ""] : ["(", ")"];
      out.mute(delegates ? [] : CANNOT_DELEGATE, () => out.glue(open));
      out.glue("function* (");
      const writeStatements = writeParameter({ topic: context.topic, borrowed, sent });
      for (const { node } of loans) out.glue(`, ${borrowed.get(writer.textOf(node))}`);
      if (borrowsSent) out.glue(`, ${sent}`);
      out.glue(") { ");
      writeStatements();
      out.glue(`}${close}(`);
      writeArgument();
      for (const path of loans) {
        out.glue(", ");
        writer.write(path, context);
      }
      if (borrowsSent) {
        out.glue(", yield ");
        writer.helper("never", () => {});
      }
      out.glue(")");
    });
  });
}

/** TypeScript adds `undefined` to that type for any generator to which an async one delegates. */
function declaresWhatIsSentAsync(step: StepPath): boolean {
  const frame = frameOf(step);
  return Boolean(frame?.async && "returnType" in frame && frame.returnType);
}

/** `this` or `super.name` in a generated generator. */
export const borrowedWord: Construct = (writer, path, { borrowed }) => {
  const parameter = needsBorrowing(path) && borrowed?.get(writer.textOf(path.node));
  return parameter ? () => writer.out.mapped(parameter, path.node, "name") : undefined;
};

/** A `yield` whose value the source drops. The typed text returns that value, so TypeScript would ask for its type. */
export const discardedYield: Construct = (writer, path, context) => {
  if (path.node.type !== "YieldExpression" || !isDiscardedBody(path)) return undefined;
  return () => writeYield(writer, path, context, UNTYPED_YIELD);
};

/** `(yield value, sent)`, in a generated generator that has borrowed what the user's is sent. */
export const answeredYield: Construct = (writer, path, context) => {
  if (path.node.type !== "YieldExpression" || path.node.delegate || !context.sent) return undefined;
  return () => {
    writer.out.glue("(");
    writeYield(writer, path, context, []);
    writer.out.glue(`, ${context.sent})`);
  };
};

function writeYield(writer: Writer, path: Path, context: Context, muted: number[]): void {
  const { start, end } = path.node;
  const keywordEnd = start + "yield".length;
  writer.out.mute(muted, () => writer.out.copy({ start, end: keywordEnd }));
  for (const argument of children(path)) writer.write(argument, context, { start: keywordEnd, end });
}
