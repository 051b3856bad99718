// `input |> body`
import { endsInLiteral, yieldsIn, type Step } from "../shape";
import { ancestry, child, descendants } from "../tree";
import type { Context, Writer } from "../writer";
import { block, boxedIf, declareTopic, input } from "./parts";

/** `(() => { const topic = input; return body })()`. TypeScript narrows into a function called on the spot. */
export function plainStep(writer: Writer, step: Step, context: Context): void {
  const { out } = writer;
  // A function's result forgets that it is one literal, unless it is boxed.
  const boxed = endsInLiteral(child(step, "right"));
  const inner = { ...context, inArrow: true };
  boxedIf(writer, boxed, () => {
    // An argument forgets its literal type, so it serves only where the constant cannot.
    if (yieldsIn(child(step, "left")).length > 0 || feedsItself(writer, step)) {
      out.glue("(void 0, ((");
      const topic = declareTopic(writer, step);
      out.glue(") => ");
      block(writer, step, { ...inner, topic }, boxed);
      out.glue(")(");
      input(writer, step, context);
      out.glue("))");
    } else {
      out.glue("(() => { const ");
      const topic = declareTopic(writer, step);
      // The comma stops `[]`, `{}` and `require()` from making a special kind of declaration.
      out.glue(" = (void 0, ");
      input(writer, step, inner);
      out.glue("); ");
      block(writer, step, { ...inner, topic }, boxed);
      out.glue(" })()");
    }
  });
}

/** As in `node = node |> %.next`. In a loop, TypeScript would find a constant's type circular. */
function feedsItself(writer: Writer, step: Step): boolean {
  const assignment = [...ancestry(step)].find(({ node }) => node.type === "AssignmentExpression");
  const target = assignment && writer.textOf(child(assignment, "left").node);
  return (
    target !== undefined &&
    descendants(child(step, "left")).some(({ node }) => writer.textOf(node) === target)
  );
}
