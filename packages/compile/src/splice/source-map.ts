import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Output } from "./render";

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

const LINE_BREAKS = /\r\n|[\n\r\u2028\u2029]/g;

/** A line break, a word, or any other character but a space. */
const TOKENS = /(\r\n|[\n\r\u2028\u2029])|[\w$\u0080-\u2027\u202A-\uFEFE]+|\S/g;

/** Each token that was copied maps to itself, and new text to what it stands for. */
export function sourceMapOf({ pieces }: Output, source: string, filename = "unknown"): SourceMap {
  const lineStarts = [
    0,
    ...Array.from(source.matchAll(LINE_BREAKS), (match) => match.index + match[0].length),
  ];
  const lines: SourceMapSegment[][] = [[]];
  let segments = lines[0];
  /** The column at which the piece starts. It is negative once the piece has passed a line break. */
  let column = 0;

  for (const { text, from } of pieces) {
    let line = from?.kind === "copy" ? lineAt(lineStarts, from.start) : 0;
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

function lineAt(lineStarts: number[], offset: number): number {
  let [low, high] = [0, lineStarts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (lineStarts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
