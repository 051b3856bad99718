import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { countUpTo, lineStartsOf } from "./lines";
import type { Piece } from "./render";

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** A line break, a word, or any other character but a space. */
const TOKENS = /(\r\n|[\n\r\u2028\u2029])|[\w$\u0080-\u2027\u202A-\uFEFE]+|\S/g;

/** Each token that was copied maps to itself, and new text to what it stands for. */
export function sourceMapOf(pieces: Piece[], source: string, filename = "unknown"): SourceMap {
  const lineStarts = lineStartsOf(source);
  const lines: SourceMapSegment[][] = [[]];
  let segments = lines[0];
  /** The column at which the piece starts. It is negative once the piece has passed a line break. */
  let column = 0;

  for (const { text, from } of pieces) {
    let line = from?.kind === "copy" ? countUpTo(lineStarts, from.start) - 1 : 0;
    let isMapped = false;
    TOKENS.lastIndex = 0;
    for (let match; (match = TOKENS.exec(text));) {
      const at = column + match.index;
      if (match[1]) {
        lines.push((segments = []));
        column = -TOKENS.lastIndex;
        line++;
        isMapped = false;
      } else if (from?.kind === "copy") {
        segments.push([at, 0, line, from.start + match.index - lineStarts[line]]);
      } else if (!isMapped) {
        segments.push(from ? [at, 0, from.line - 1, from.column] : [at]);
        isMapped = true;
      }
    }
    column += text.length;
  }
  return { version: 3, sources: [filename], sourcesContent: [source], names: [], mappings: encode(lines) };
}
