// Stretches and drops the line breaks that we wrote, so that code stays on the line where it was.
import { countUpTo, lineStartsOf } from "./lines";
import type { Piece } from "./render";

const FINAL_BREAK = /(\r?\n)([ \t]*)$/;

/** A line break that is surely not in a string, a template or JSX. */
const EARLY_BREAK = /^[;,)\] \t]*(\r?\n)/;

export function retainLines(pieces: Piece[], source: string): Piece[] {
  const lineStarts = lineStartsOf(source);
  const result: Piece[] = [];
  let line = 1;
  let isInComment = false;

  function write(text: string, from?: Piece["from"]): void {
    if (text === "") return;
    result.push({ text, from });
    line += lineStartsOf(text).length - 1;
    isInComment = !from && /\/\/.*$/.test(text);
  }

  /** How many lines too early the first copy from `index` on would come, unless a line break comes first. */
  function linesMissing(index: number): number {
    for (; index < pieces.length; index++) {
      const { text, from } = pieces[index];
      if (from?.kind === "copy") return Math.max(0, countUpTo(lineStarts, from.start) - line);
      if (text.includes("\n")) break;
    }
    return 0;
  }

  for (const [index, { text, from }] of pieces.entries()) {
    const match = (from?.kind === "copy" ? EARLY_BREAK : FINAL_BREAK).exec(text);
    if (!match) {
      write(text, from);
    } else if (from?.kind === "copy") {
      const rest = match[0].length;
      const missing = match[1].repeat(linesMissing(index));
      write(match[0], from);
      write(missing);
      write(text.slice(rest), { ...from, start: from.start + rest });
    } else {
      write(text.slice(0, match.index), from);
      const count = Math.max(linesMissing(index + 1), isInComment ? 1 : 0);
      write(count > 0 ? match[1].repeat(count) + match[2] : " ");
    }
  }
  return result;
}
