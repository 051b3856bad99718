import type { OffsetRange } from "@pipe-adverbs/typed-text";
import type { Position, Range, TextDocumentContentChangeEvent } from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";

/** A text that never changes, and the way between its offsets and the protocol's lines and columns. */
export class Lines {
  private readonly document: TextDocument;

  constructor(readonly text: string) {
    this.document = TextDocument.create("", "", 0, text);
  }

  offset(position: Position): number {
    return this.document.offsetAt(position);
  }

  offsets({ start, end }: Range): OffsetRange {
    return { start: this.offset(start), end: this.offset(end) };
  }

  position(offset: number): Position {
    return this.document.positionAt(offset);
  }

  range({ start, end }: OffsetRange): Range {
    return { start: this.position(start), end: this.position(end) };
  }

  textAfter(changes: TextDocumentContentChangeEvent[]): string {
    return TextDocument.update(TextDocument.create("", "", 0, this.text), changes, 0).getText();
  }
}
