// Edits generated code within its lines, and keeps its source map true.
import type * as t from "@babel/types";
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { MappedCode } from "../job";
import { LINE_BREAK } from "../maps";

export type Position = t.SourceLocation["start"];

/** Puts `text` in the place of `length` characters. It holds no line break. */
export interface Edit {
  at: Position;
  length: number;
  text: string;
}

export interface NewLine {
  text: string;
  /** The place in the code that it stands for, if a stack trace can name it. */
  origin?: Position;
}

/** Makes the edits, none of which may overlap, and puts `header` above the code. */
export function edited({ code, map }: MappedCode, header: NewLine[], edits: Edit[]): MappedCode {
  const lines = decode(map!.mappings);
  const headerLines = header.map(({ origin }): SourceMapSegment[] => {
    const segment = origin && lines[origin.line - 1]?.findLast(([column]) => column <= origin.column);
    return segment ? [segment.with(0, 0) as SourceMapSegment] : [];
  });

  // From the last edit to the first, so that the positions of those to come stay true.
  const pieces: string[] = [];
  let end = code.length;
  for (const { at, length, text } of edits.toSorted((a, b) => a.at.index - b.at.index).reverse()) {
    const old = code.slice(at.index, at.index + length);
    // A comment can spread a statement over several lines, which must stay.
    const blanks = LINE_BREAK.test(old) ? old.replace(/./g, " ") : "";
    pieces.push(code.slice(at.index + length, end), blanks, text);
    end = at.index;
    const growth = text.length + blanks.length - length;
    for (const segment of lines[at.line - 1] ?? []) {
      if (segment[0] > at.column) segment[0] = Math.max(at.column, segment[0] + growth);
    }
  }
  pieces.push(code.slice(0, end).replace(/^#!/, "//"));
  return {
    code: [...header.map(({ text }) => text), pieces.reverse().join("")].join("\n"),
    map: { ...map!, mappings: encode([...headerLines, ...lines]) },
  };
}
