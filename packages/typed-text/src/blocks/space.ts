// Copies the space between the statements of a block, so that the editor has the right scope on an empty line.
import type * as t from "@babel/types";
import type { Path } from "../tree";
import type { Write, Writer } from "../writer";
import { insideBraces } from "./parts";

/** Writes a statement with the space before it, and with the space after it if it ends its list. */
export function withSpace(writer: Writer, path: Path, write: Write): void {
  const list = path.parent!;
  if (list.node.type === "BlockStatement") {
    const previous = list.node.body[list.node.body.indexOf(path.node as t.Statement) - 1];
    const start = previous?.end ?? insideBraces(writer, list).start;
    writer.out.copy({ start, end: writer.startWithJsDoc(path.node) });
  }
  write();
  writer.out.glue("\n;");
  spaceAfter(writer, path);
}

export function spaceAfter(writer: Writer, { node, parent }: Path): void {
  if (parent!.node.type !== "BlockStatement" || parent!.node.body.at(-1) !== node) return;
  writer.out.copy({ start: node.end, end: insideBraces(writer, parent!).end });
  writer.out.glue("\n");
}
