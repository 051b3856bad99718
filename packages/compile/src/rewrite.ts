import type { BabelFile } from "@babel/core";
import { babelFile } from "./babel-file";
import { read, type ReadOptions } from "./read";
import { Origins } from "./splice/origins";
import { render, textOf, type Piece } from "./splice/render";
import { Splicer } from "./splice/splicer";

/** Lets `change` edit the file's tree, and gives the text with those edits. Nothing if there were none. */
export function rewrite(
  code: string,
  options: ReadOptions,
  change: (file: BabelFile) => void,
): Piece[] | undefined {
  const ast = read(code, options);
  if (!ast) return undefined;
  const origins = new Origins(ast, code);
  change(babelFile(ast, code, options.filename));
  const pieces = render(new Splicer(origins, code).program(ast.program), code);
  return textOf(pieces) === code ? undefined : pieces;
}
