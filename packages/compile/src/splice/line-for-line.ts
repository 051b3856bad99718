// Lays out edited code so that each piece of the source, and each comment, is on the line where it was.
// No line break of ours survives: one is written only where the next piece of the source needs it.
import type * as t from "@babel/types";
import { LINE_BREAK } from "./doc";
import { countUpTo, lineStartsOf } from "./lines";
import { onOneLine } from "./one-line";
import type { Origins } from "./origins";
import type { Piece } from "./render";

/** The gap between two statements of ours, which is the best place to start a line. */
const isGap = ({ text, from }: Piece): boolean => from?.kind !== "copy" && /^\r?\n\s*$/.test(text);

/** @param comments Those that no piece holds, in their order. */
export function lineForLine(
  pieces: Piece[],
  comments: t.Comment[],
  origins: Origins,
  source: string,
): string {
  const lineStarts = lineStartsOf(source);
  const lineAt = (offset: number): number => countUpTo(lineStarts, offset);
  const nextCopies = offsetsOfNextCopies(pieces, source.length);
  const flatten = onOneLine(origins, source);
  let output = "";
  let line = 1;
  let nextComment = 0;
  /** New text that has no line of its own, and so may go on this one or a later one. */
  let waiting: Piece[] = [];

  function write(text: string): void {
    output += text;
    line += lineStartsOf(text).length - 1;
  }

  function writeWaiting(count = waiting.length): void {
    for (const piece of waiting.splice(0, count)) write(isGap(piece) ? " " : piece.text);
  }

  /** Writes the source's own line breaks, blank lines and indentation, up to `offset`. */
  function breakUpTo(offset: number): void {
    const between = source.slice(lineStarts[line - 1], offset).replace(/^.*/, "");
    write(between.replace(/\S.*/g, ""));
  }

  function writeComment({ start, end, value }: t.Comment): void {
    if (lineAt(start!) < line) return write(` /*${value.replace(/\s+|\*\//g, " ")}*/ `);
    if (lineAt(start!) > line) breakUpTo(start!);
    else write(/[ \t]*$/.exec(source.slice(lineStarts[line - 1], start!))![0] || " ");
    write(source.slice(start!, end!));
  }

  function moveTo(offset: number): void {
    const gap = lineAt(offset) > line ? waiting.findLastIndex(isGap) : -1;
    writeWaiting(gap < 0 ? undefined : gap);
    if (gap >= 0) waiting = waiting.slice(1);
    while (nextComment < comments.length && comments[nextComment].end! <= offset)
      writeComment(comments[nextComment++]);
    if (lineAt(offset) > line) breakUpTo(offset);
    writeWaiting();
  }

  for (const [index, piece] of pieces.entries()) {
    const { text, from, isRepeat } = piece;
    if (from?.kind === "copy") {
      // A name that a block binds comes after its input, and so may be late.
      const hasNoLine = isRepeat || lineAt(from.start) < line;
      if (!isRepeat) moveTo(from.start);
      writeWaiting();
      write(hasNoLine && LINE_BREAK.test(text) ? flatten(from) + text.slice(from.end - from.start) : text);
      continue;
    }
    const hasLine = from && !isRepeat && !isGap(piece) && text !== ";";
    if (hasLine && line < from.line && from.line <= lineAt(nextCopies[index]))
      moveTo(lineStarts[from.line - 1] + from.column);
    waiting.push(piece);
  }
  moveTo(source.length);
  return output;
}

/** For each piece, where the first copy from there on starts in the source. */
function offsetsOfNextCopies(pieces: Piece[], end: number): number[] {
  let offset = end;
  return pieces
    .toReversed()
    .map(({ from, isRepeat }) => (offset = from?.kind === "copy" && !isRepeat ? from.start : offset))
    .reverse();
}
