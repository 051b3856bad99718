import { Lines, type Position } from "./lines";
import type { Range } from "./nodes";
import { countWhile } from "./search";

export interface Edit {
  range: Range;
  text: string;
}

interface Span {
  original: Range;
  edited: Range;
}

/** A text after some edits, and the way back to the original. */
export class EditedText {
  readonly text: string;
  private readonly spans: Span[] = [];

  constructor(
    readonly original: string,
    edits: Edit[],
  ) {
    let text = "";
    let copied = 0;
    for (const edit of edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])) {
      text += original.slice(copied, edit.range[0]) + edit.text;
      this.spans.push({ original: edit.range, edited: [text.length - edit.text.length, text.length] });
      copied = edit.range[1];
    }
    this.text = text + original.slice(copied);
  }

  /** A start or end inside an edit becomes that of the text which the edit replaced. */
  originalOffset(offset: number, side: "start" | "end" = "start"): number {
    const span = this.lastSpanBefore(offset);
    if (!span) return offset;
    if (offset < span.edited[1]) return span.original[side === "start" ? 0 : 1];
    return span.original[1] + offset - span.edited[1];
  }

  originalPosition(position: Position): Position {
    const offset = this.originalOffset(new Lines(this.text).offsetAt(position));
    return new Lines(this.original).positionAt(offset);
  }

  isInEdit(offset: number): boolean {
    return offset < (this.lastSpanBefore(offset + 1)?.edited[1] ?? 0);
  }

  private lastSpanBefore(offset: number): Span | undefined {
    return this.spans[countWhile(this.spans, ({ edited }) => edited[0] < offset) - 1];
  }
}
