import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { ADVERB_OBJECT, nodesIn } from "@pipe-adverbs/parser/meaning";
import { babelFile } from "./babel-file";
import { compileError, isStackOverflow } from "./errors";
import { isOurSyntax, read, type ReadOptions } from "./read";
import { lineForLine } from "./splice/line-for-line";
import { Origins } from "./splice/origins";
import { render, textOf, type Piece } from "./splice/render";
import { retainLines } from "./splice/retain-lines";
import { Splicer } from "./splice/splicer";

interface RewriteOptions extends ReadOptions {
  /**
   * Code that moves stays as it is, unless a layout is given:
   * - "reindent" indents it for its new place.
   * - "retainLines" keeps it on its line where that is easy, and the pieces still make a source map.
   * - "lineForLine" keeps all code and comments on their lines, if the tree has them in the source's order.
   */
  layout?: "reindent" | "retainLines" | "lineForLine";
}

const TOO_DEEP =
  "This code is nested too deeply to compile. Move a part of it into a variable or a function.";

/** Lets `change` edit the file's tree, and gives the text with those edits. Gives undefined if there were none. */
export function rewrite(
  code: string,
  { layout, ...options }: RewriteOptions,
  change: (file: BabelFile) => void,
): Piece[] | undefined {
  const ast = read(code, options);
  if (!ast) return undefined;
  try {
    const origins = new Origins(ast, code);
    change(babelFile(ast, code, options.filename));

    const splicer = new Splicer(origins, code, layout === "lineForLine");
    const pieces = render(splicer.program(ast.program), code, {
      keepsEveryBreak: layout === "retainLines",
      fixedLines: layout === "reindent" ? linesInLiterals(ast, code) : undefined,
    });
    if (textOf(pieces) === code) return undefined;
    if (layout === "lineForLine")
      return [{ text: lineForLine(pieces, splicer.comments.unwritten(), origins, code), from: undefined }];
    return layout === "retainLines" ? retainLines(pieces, code) : pieces;
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    // The tree is half changed by now, so a new one is read. Its last node is the deepest.
    const nodes = nodesIn(read(code, options)!.program);
    if (!nodes.some((node) => isOurSyntax(node) || t.isIdentifier(node, { name: ADVERB_OBJECT })))
      return undefined;
    const deepest = nodes.findLast(({ loc }) => loc)!;
    throw compileError(TOO_DEEP, deepest.loc!.start, code, options.filename);
  }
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
