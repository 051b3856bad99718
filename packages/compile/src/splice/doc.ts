// Text to be written, as a tree that remembers where each part came from.
import type * as t from "@babel/types";

export type Doc = string | Doc[] | Copy | Moved | Printed | Trivia | Break | Indented;

/** A range of the source. */
export interface Copy {
  kind: "copy";
  start: number;
  end: number;
}

/** The copied text of a node that is no longer where it was. */
export interface Moved {
  kind: "moved";
  start: number;
  doc: Doc;
}

/** The new text of a node. */
export interface Printed {
  kind: "printed";
  /** The range that it stands for: null for none, and undefined for that of the node around it. */
  loc: t.SourceLocation | null | undefined;
  doc: Doc;
}

/** Comments and line breaks. They are indented for the place where they land. */
export interface Trivia {
  kind: "trivia";
  text: string;
  isOptional?: boolean;
}

/** A new line, indented as the one on which the printed text around it opens. */
export interface Break {
  kind: "break";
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

/** The first character of code in `doc`, after a "\n" if a line break stands before it. */
export function opening(doc: Doc, source: string): string {
  let text = "";
  function add(part: Doc): boolean {
    if (typeof part === "string") text += part.charAt(0);
    else if (Array.isArray(part)) part.some(add);
    else if (part.kind === "copy") text += part.start < part.end ? source[part.start] : "";
    else if (part.kind === "moved" || part.kind === "printed") add(part.doc);
    else if (part.kind === "trivia" && LINE_BREAK.test(part.text)) text = "\n";
    return text !== "" && text !== "\n";
  }
  add(doc);
  return text;
}
