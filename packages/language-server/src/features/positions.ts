// The editing positions of the typed text, as the protocol's lines and columns. A file may have no typed text.
import * as editing from "@pipe-adverbs/typed-text/editing";
import type { Position, Range } from "vscode-languageserver-protocol";
import type { PipedScript } from "../script";

/** Where to ask about the word that a cursor touches. Gives `undefined` in syntax of ours. */
export function askAtName(file: PipedScript | undefined, position: Position): Position | undefined {
  if (!file) return position;
  const offset = editing.typedCursorAtName(file.typed, file.source.offset(position));
  return offset === undefined ? undefined : file.checked.position(offset);
}

/** A range that holds the typed text of all that overlaps `range`. */
export function askAboutOverlap({ typed, source, checked }: PipedScript, range: Range): Range {
  return checked.range(editing.typedCover(typed, source.offsets(range)));
}

/** The source of one of TypeScript's ranges, if that starts in text that the user wrote. */
export function writtenRange(file: PipedScript | undefined, range: Range): Range | undefined {
  if (!file) return range;
  const found = editing.writtenRange(file.typed, file.checked.offsets(range));
  return found && file.source.range(found);
}

/** The source of a declaration, or of a whole module. */
export function declaredRange(file: PipedScript | undefined, range: Range): Range {
  return file ? file.source.range(editing.declaredRange(file.typed, file.checked.offsets(range))) : range;
}

export const isAtOrBefore = (a: Position, b: Position): boolean =>
  a.line < b.line || (a.line === b.line && a.character <= b.character);

export const holds = (outer: Range, inner: Range): boolean =>
  isAtOrBefore(outer.start, inner.start) && isAtOrBefore(inner.end, outer.end);
