import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { babelFile } from "./babel-file";
import { read, type ReadOptions } from "./read";
import { Origins } from "./splice/origins";
import { render, textOf, type Piece } from "./splice/render";
import { retainLines } from "./splice/retain-lines";
import { Splicer } from "./splice/splicer";

interface RewriteOptions extends ReadOptions {
  /** Code that moves stays as it is, unless it is to stay on its line, or to be indented for its new place. */
  layout?: "retainLines" | "reindent";
}

/** Lets `change` edit the file's tree, and gives the text with those edits. Nothing if there were none. */
export function rewrite(
  code: string,
  { layout, ...options }: RewriteOptions,
  change: (file: BabelFile) => void,
): Piece[] | undefined {
  const ast = read(code, options);
  if (!ast) return undefined;
  const origins = new Origins(ast, code);
  change(babelFile(ast, code, options.filename, options.format));

  const pieces = render(new Splicer(origins, code).program(ast.program), code, {
    keepsEveryBreak: layout === "retainLines",
    fixedLines: layout === "reindent" ? linesInLiterals(ast, code) : undefined,
  });
  if (textOf(pieces) === code) return undefined;
  return layout === "retainLines" ? retainLines(pieces, code) : pieces;
}

/** The offsets of the lines that start inside a string or a template. */
function linesInLiterals(ast: t.File, code: string): Set<number> {
  const offsets = new Set<number>();
  t.traverseFast(ast, (node) => {
    if ((!t.isStringLiteral(node) && !t.isTemplateElement(node)) || !node.loc) return;
    const { start, end } = node.loc;
    for (const { index } of code.slice(start.index, end.index).matchAll(/\n/g))
      offsets.add(start.index + index + 1);
  });
  return offsets;
}
