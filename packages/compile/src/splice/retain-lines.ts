// Stretches and drops the line breaks that we wrote, so that code stays on the line where it was.
import { countUpTo, lineStartsOf } from "./lines";
import type { Piece } from "./render";

const FINAL_BREAK = /(\r?\n)([ \t]*)$/;

/** A line break that is surely not in a string, a template or JSX. */
const EARLY_BREAK = /^[;,)\] \t]*(\r?\n)/;

export function retainLines(pieces: Piece[], source: string): Piece[] {
  const lineStarts = lineStartsOf(source);
  const lineOf = ({ from }: Piece): number =>
    from?.kind === "copy" ? countUpTo(lineStarts, from.start) : (from?.line ?? 0);
  const result: Piece[] = [];
  let line = 1;

  function write(text: string, from?: Piece["from"]): void {
    result.push({ text, from });
    line += lineStartsOf(text).length - 1;
  }

  for (const [index, piece] of pieces.entries()) {
    const { text, from } = piece;
    const match = (from?.kind === "copy" ? EARLY_BREAK : FINAL_BREAK).exec(text);
    if (!match) {
      write(text, from);
    } else if (from?.kind === "copy") {
      const rest = match[0].length;
      const missing = Math.max(0, lineOf(piece) - line);
      write(match[0], from);
      write(match[1].repeat(missing));
      write(text.slice(rest), { ...from, start: from.start + rest });
    } else {
      const comments = text.slice(0, match.index);
      write(comments, from);
      const next = pieces[index + 1];
      const count = Math.max(next ? lineOf(next) - line : 0, comments.includes("//") ? 1 : 0);
      write(count > 0 ? match[1].repeat(count) + match[2] : " ");
    }
  }
  return result;
}
