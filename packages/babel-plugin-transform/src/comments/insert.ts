import type * as t from "@babel/types";
import { belongsTo } from "./kinds";

type Block = t.Program | t.BlockStatement | t.StaticBlock | t.TSModuleBlock;

/** Adds statements to a block. A file's header stays first, and any other comment stays with its code. */
export function insertStatements(block: Block, index: number, statements: t.Statement[]): void {
  if (statements.length === 0) return;
  const next = block.body[index];
  const previous = block.body[index - 1] ?? ("directives" in block ? block.directives.at(-1) : undefined);
  block.body.splice(index, 0, ...statements);
  if (!next?.leadingComments) return;

  const isHeader = (comment: t.Comment): boolean =>
    block.type === "Program" && index === 0 && !belongsTo(next, comment);
  const header = next.leadingComments.filter(isHeader);
  const own = next.leadingComments.filter((comment) => !header.includes(comment));
  next.leadingComments = own;
  if (header.length > 0)
    statements[0].leadingComments = [...header, ...(statements[0].leadingComments ?? [])];

  // Babel gives a comment between two statements to both, and prints it with the first.
  if (!previous?.trailingComments) return;
  previous.trailingComments = previous.trailingComments.filter(
    (comment) => !own.includes(comment) || comment.loc?.start.line === previous.loc?.end.line,
  );
}
