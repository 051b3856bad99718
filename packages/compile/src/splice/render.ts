// Turns a doc into text.
import type * as t from "@babel/types";
import type { Copy, Doc, Moved, Printed, Trivia } from "./doc";
import { wouldJoin } from "./grammar";
import { indentationAt } from "./text";

/** A run of the output: a copy, or new text with the place that it stands for. */
export interface Piece {
  text: string;
  from: Copy | { kind: "position"; line: number; column: number } | undefined;
  /** Whether it is inside scaffolding, where any code of the source is a second copy. */
  isRepeat?: boolean;
}

export interface RenderOptions {
  /** Keeps the line breaks between steps that would read badly, too. */
  keepsEveryBreak?: boolean;
  /** Re-indents moved code, but for the lines that start at these offsets. A map cannot follow that. */
  fixedLines?: Set<number>;
}

/** What the nodes around a doc say about it. */
interface DocContext {
  /** The range of the source that new text stands for. */
  loc: t.SourceLocation | null;
  /** The indentation of the line on which the nearest printed node opens. */
  indentation: string;
  /** For moved code: its indentation in the source, and in the output. */
  shift?: [from: string, to: string];
}

/** A line break and the indentation after it, less the space that aligns the star of a comment. */
const BREAK = /\n[ \t]*?(?= \*|[^ \t]|$)/g;

export const textOf = (pieces: Piece[]): string => pieces.map(({ text }) => text).join("");

export function render(root: Doc, source: string, { keepsEveryBreak, fixedLines }: RenderOptions): Piece[] {
  const newline = /\r?\n/.exec(source)?.[0] ?? "\n";
  const unit = /^(\t| {2,4})(?=[^\s*])/m.exec(source)?.[0] ?? "  ";
  const pieces: Piece[] = [];
  let indentation = "";
  let isLineEmpty = true;

  function write(text: string, from: Piece["from"]): void {
    if (text === "") return;
    const last = pieces.findLast((piece) => piece.text !== "");
    if (last && wouldJoin(last.text, text)) last.text += " ";
    pieces.push({ text, from });

    const start = text.lastIndexOf("\n") + 1;
    if (start === 0 && !isLineEmpty) return;
    const blanks = /^[ \t]*/.exec(text.slice(start))![0];
    indentation = (start === 0 ? indentation : "") + blanks;
    isLineEmpty = start + blanks.length === text.length;
  }

  function writeNew(text: string, from?: Piece["from"]): void {
    const last = pieces.at(-1);
    const doublesSpace = !isLineEmpty && /^\s/.test(text) && last?.text.endsWith(" ");
    if (doublesSpace && (fixedLines || last!.from?.kind !== "copy")) last!.text = last!.text.slice(0, -1);
    write(newline === "\n" ? text : text.replace(/\r?\n/g, newline), from);
  }

  function writeCopy(copy: Copy, { shift }: DocContext): void {
    const text = source.slice(copy.start, copy.end);
    if (!shift) return write(text, copy);
    const shifted = text.replace(/\n[ \t]*(?![ \t\r\n])/g, (match, index: number) =>
      fixedLines!.has(copy.start + index + 1) ? match : match.replace(`\n${shift[0]}`, `\n${shift[1]}`),
    );
    write(shifted, copy);
  }

  function writeTrivia({ text, isOptional }: Trivia, around: DocContext): void {
    if (isOptional && !keepsEveryBreak) return;
    if (isLineEmpty) writeNew(text.trimStart().replace(BREAK, `\n${indentation}`));
    else writeNew(text.replace(BREAK, `\n${around.indentation}${unit}`));
  }

  function addMoved({ start, doc }: Moved, around: DocContext): void {
    add(doc, fixedLines ? { ...around, shift: [indentationAt(source, start), indentation] } : around);
  }

  function addPrinted({ loc, doc }: Printed, around: DocContext): void {
    const first = pieces.length;
    add(doc, { loc: loc === undefined ? around.loc : loc, indentation });
    if (loc === null) for (const piece of pieces.slice(first)) piece.isRepeat = true;
  }

  function add(doc: Doc, around: DocContext): void {
    if (typeof doc === "string") writeNew(doc, around.loc ? positionFor(doc, around.loc) : undefined);
    else if (Array.isArray(doc)) for (const part of doc) add(part, around);
    else if (doc.kind === "copy") writeCopy(doc, around);
    else if (doc.kind === "moved") addMoved(doc, { ...around, indentation });
    else if (doc.kind === "printed") addPrinted(doc, around);
    else if (doc.kind === "trivia") writeTrivia(doc, around);
    else if (doc.kind === "break") writeNew(`\n${around.indentation}`);
    else {
      const outer = indentation;
      for (const line of doc.lines) add([`\n${outer}${unit}`, line], around);
      writeNew(`\n${outer}`);
    }
  }

  add(root, { loc: null, indentation });
  return pieces;
}

/** Where new text maps to: the start of its range, or for a closing bracket the end, which coverage tools read. */
function positionFor(text: string, { start, end }: t.SourceLocation): Piece["from"] {
  const closes = text === ")" || text === "}" || text === "]" || text === ";";
  const { line, column } = closes ? { line: end.line, column: Math.max(0, end.column - 1) } : start;
  return { kind: "position", line, column };
}
