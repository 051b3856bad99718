// Text to be written, as a tree that remembers where each part came from.
import type * as t from "@babel/types";

export type Doc = string | Doc[] | Copy | Located | Trivia | Indented;

/** A range of the source. */
export interface Copy {
  kind: "copy";
  start: number;
  end: number;
}

/** New text that stands for a range of the source. */
export interface Located {
  kind: "located";
  /** Absent if it stands for none. */
  loc: t.SourceLocation | undefined;
  doc: Doc;
}

/** Comments and line breaks. */
export interface Trivia {
  kind: "trivia";
  text: string;
}

/** Lines one level deeper than the line on which they open. What follows is back at that line's level. */
export interface Indented {
  kind: "indented";
  lines: Doc[];
}

export const LINE_BREAK = /[\n\r\u2028\u2029]/;

export const copy = (start: number, end: number): Copy => ({ kind: "copy", start, end });

export const trivia = (text: string): Trivia => ({ kind: "trivia", text });

export const join = (docs: Doc[], separator: Doc): Doc[] =>
  docs.flatMap((doc, index) => (index === 0 ? [doc] : [separator, doc]));

/** The first few characters of code in `doc`, after a "\n" if a line break stands before them. */
export function opening(doc: Doc, source: string): string {
  const ENOUGH = 16;
  let text = "";
  function add(part: Doc): boolean {
    if (typeof part === "string") text += part;
    else if (Array.isArray(part)) part.some(add);
    else if (part.kind === "copy") text += source.slice(part.start, Math.min(part.end, part.start + ENOUGH));
    else if (part.kind === "located") add(part.doc);
    else if (part.kind === "trivia" && text === "" && LINE_BREAK.test(part.text)) text = "\n";
    return text.length >= ENOUGH;
  }
  add(doc);
  return text;
}
