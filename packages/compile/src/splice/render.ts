// Turns a doc into text.
import type * as t from "@babel/types";
import type { Copy, Doc } from "./doc";

/** A run of the output: a copy, or new text with the place that it stands for. */
export interface Piece {
  text: string;
  from: Copy | { kind: "position"; line: number; column: number } | undefined;
}

export const textOf = (pieces: Piece[]): string => pieces.map(({ text }) => text).join("");

/** Two characters that would join their tokens into one. */
const STICKY = /^([\w$\u0080-\uD7FF\uD800-\uDFFF][\w$\\\u0080-\uD7FF\uD800-\uDFFF]|\+\+|--|\/[/*]|<!)$/;

export function render(root: Doc, source: string): Piece[] {
  const newline = /\r?\n/.exec(source)?.[0] ?? "\n";
  const unit = /^(\t| {2,4})(?=[^\s*])/m.exec(source)?.[0] ?? "  ";
  const pieces: Piece[] = [];

  function write(text: string, from: Piece["from"]): void {
    if (text === "") return;
    const last = pieces.at(-1);
    if (last && STICKY.test(last.text.at(-1) + text[0])) last.text += " ";
    pieces.push({ text, from });
  }

  function writeNew(text: string, from?: Piece["from"]): void {
    const last = pieces.at(-1);
    const endsWithSpace = last !== undefined && /^\s/.test(text) && last.text.endsWith(" ");
    if (endsWithSpace && last.from?.kind !== "copy") last.text = last.text.slice(0, -1);
    write(newline === "\n" ? text : text.replace(/\r?\n/g, newline), from);
  }

  function indentation(): string {
    let line = "";
    for (let index = pieces.length - 1; index >= 0 && line.length < 1000; index--) {
      const { text } = pieces[index];
      const start = text.lastIndexOf("\n") + 1;
      line = text.slice(start) + line;
      if (start > 0) break;
    }
    return /^[ \t]*/.exec(line)![0];
  }

  function add(doc: Doc, loc: t.SourceLocation | undefined): void {
    if (typeof doc === "string") writeNew(doc, loc && positionFor(doc, loc));
    else if (Array.isArray(doc)) for (const part of doc) add(part, loc);
    else if (doc.kind === "copy") write(source.slice(doc.start, doc.end), doc);
    else if (doc.kind === "located") add(doc.doc, doc.loc);
    else if (doc.kind === "trivia") writeTrivia(doc.text);
    else {
      const outer = indentation();
      for (const line of doc.lines) add([`\n${outer}${unit}`, line], loc);
      writeNew(`\n${outer}`);
    }
  }

  /** On a line that is still empty, it needs no line break before it, and takes that line's indentation. */
  function writeTrivia(text: string): void {
    const isLineEmpty = /\n[ \t]*$/.test(pieces.at(-1)?.text.slice(-200) ?? "");
    writeNew(
      isLineEmpty ? text.trimStart().replace(/\n[ \t]*?(?= \*|[^ \t]|$)/g, `\n${indentation()}`) : text,
    );
  }

  add(root, undefined);
  return pieces;
}

/** A closing bracket stands for the end of the range, which coverage tools read. */
function positionFor(text: string, { start, end }: t.SourceLocation): Piece["from"] {
  const closes = text === ")" || text === "}" || text === "]" || text === ";";
  const { line, column } = closes ? { line: end.line, column: Math.max(0, end.column - 1) } : start;
  return { kind: "position", line, column };
}
