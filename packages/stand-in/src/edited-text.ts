import { Lines, type LineAndColumn } from "./lines";
import type { Range } from "./nodes";
import { countWhile } from "./search";

export interface Edit {
  range: Range;
  text: string;
  /** A stretch of the original, between two other edits, that moves to just after this edit. */
  followedBy?: Range;
}

/** An edit, or the text between two. */
interface Piece extends Edit {
  isEdit: boolean;
}

/** A text after some edits, and the way back to the original. Insertions at one offset keep their order. */
export class EditedText {
  readonly text: string = "";
  private readonly pieces: (Piece & { start: number })[] = [];

  constructor(
    readonly original: string,
    readonly edits: Edit[],
  ) {
    for (const piece of withMoves(piecesOf(original, edits))) {
      this.pieces.push({ ...piece, start: this.text.length });
      this.text += piece.text;
    }
  }

  /** An offset inside an edit gives the start or the end of the text that the edit replaced. */
  originalOffset(offset: number, side: "start" | "end" = "start"): number {
    if (offset === 0) return 0;
    if (offset >= this.text.length) return this.original.length;
    const { isEdit, range, start } = this.pieceAt(side === "start" ? offset : offset - 1);
    return isEdit ? range[side === "start" ? 0 : 1] : range[0] + offset - start;
  }

  originalPosition(position: LineAndColumn): LineAndColumn {
    const offset = this.originalOffset(new Lines(this.text).offsetAt(position));
    return new Lines(this.original).positionAt(offset);
  }

  isInEdit(offset: number): boolean {
    return this.pieceAt(offset).isEdit;
  }

  private pieceAt(offset: number): Piece & { start: number } {
    return this.pieces[countWhile(this.pieces, ({ start }) => start <= offset) - 1];
  }
}

function piecesOf(original: string, edits: Edit[]): Piece[] {
  const copy = (...range: Range): Piece => ({ range, text: original.slice(...range), isEdit: false });
  const pieces: Piece[] = [];
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])) {
    pieces.push(copy(copied, edit.range[0]), { ...edit, isEdit: true });
    copied = edit.range[1];
  }
  return [...pieces, copy(copied, original.length)];
}

function withMoves(pieces: Piece[]): Piece[] {
  for (const target of pieces.filter(({ followedBy }) => followedBy)) {
    const [from, to] = target.followedBy!;
    const isMoved = ({ range }: Piece) => from <= range[0] && range[1] <= to;
    const moved = pieces.filter(isMoved);
    pieces = pieces.flatMap((piece) => (piece === target ? [piece, ...moved] : isMoved(piece) ? [] : piece));
  }
  return pieces;
}
