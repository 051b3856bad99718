// The text of a file whose typed text cannot be written. Each pipeline and block has the type `any`, so
// the files that import it draw no false errors. Inside them stands the plain text, which keeps their
// uses of names for the editor. Nothing here recurses, since the trouble may have been the stack.
import { isContextBlock, isContextFunction, isPipeStep } from "@pipe-adverbs/parser";
import { descendants, type Path } from "./tree";
import type { Output } from "./output";

export function writeUntyped(out: Output, root: Path, length: number, helpers: string): void {
  const untyped = `${helpers}.Untyped`;
  const isExpression = ({ node }: Path): boolean => isPipeStep(node) || isContextBlock(node);
  const isFunctionBody = ({ key, parent }: Path): boolean =>
    key === "body" && isContextFunction(parent!.node);
  const isOurs = (path: Path): boolean => isExpression(path) || isFunctionBody(path);
  const outermost = descendants(root, ({ parent }) => isOurs(parent!)).filter(isOurs);

  let cursor = 0;
  for (const path of outermost.sort((a, b) => a.node.start - b.node.start)) {
    out.copy({ start: cursor, end: path.node.start });
    out.rewrite(path.node, () => {
      // A word comes first, since a parenthesis would continue a line that has no semicolon.
      out.glue(isExpression(path) ? ` new ${untyped}(` : `{ return new ${untyped}(() => `);
      out.copy(path.node);
      out.glue(isExpression(path) ? ")" : ") }");
    });
    cursor = path.node.end;
  }
  out.copy({ start: cursor, end: length });
}
