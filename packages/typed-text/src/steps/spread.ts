// `[...(input |@each> body)]`. TypeScript passes no contextual type through a spread.
import { child, children, outsideParentheses, type Path } from "../tree";
import type { Construct, Context, Writer } from "../writer";
import { isSequence } from "./items";

/** `array([ element(step) ])`, which has the same type, and takes it from the context. */
export const spreadSteps: Construct = (writer, path, context) => {
  if (path.node.type !== "ArrayExpression" || !isListOfUnknownLength(writer, path, context)) return undefined;
  const { out } = writer;
  return () =>
    writer.helper("array", () => {
      let cursor = path.node.start;
      for (const element of children(path)) {
        const { type, start, end } = element.node;
        if (type === "SpreadElement") {
          out.copy({ start: cursor, end: start });
          const range = { start: start + "...".length, end };
          out.substitute(element.node, () =>
            writer.helper("element", () => writer.write(child(element, "argument"), context, range)),
          );
        } else writer.write(element, context, { start: cursor, end });
        cursor = end;
      }
      out.copy({ start: cursor, end: path.node.end });
    });
};

/** Whether the array spreads a pipeline and is surely no tuple. It may also hold arrays, such as the pairs of a `Map`. */
function isListOfUnknownLength(writer: Writer, array: Path, { topic }: Context): boolean {
  const elements = children(array);
  const around = outsideParentheses(array).parent!.node.type;
  const spreadsSequence = (element: Path): boolean => {
    if (element.node.type !== "SpreadElement") return false;
    const argument = child(element, "argument");
    return isSequence(writer, (argument.node.type === "TopicReference" && topic?.input) || argument);
  };
  return (
    elements.some(spreadsSequence) &&
    elements.every(({ node }) => node.type === "SpreadElement" || node.type === "ArrayExpression") &&
    !around.startsWith("TSAs")
  );
}
