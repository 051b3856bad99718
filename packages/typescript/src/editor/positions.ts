// The editing positions of the typed text, as TypeScript's positions and spans. A file may have no typed text.
import type { TypedText } from "@pipe-adverbs/typed-text";
import * as editing from "@pipe-adverbs/typed-text/editing";
import type ts from "typescript";
import { positionOf, spanOf, typedRange } from "../spans";

/** Where to ask about the word that a cursor touches. Gives `undefined` in syntax of ours. */
export function askAtName(file: TypedText | undefined, offset: number): number | undefined {
  if (!file) return offset;
  const typed = editing.typedCursorAtName(file, offset);
  return typed === undefined ? undefined : positionOf(file, typed);
}

/** Where to ask about what has been typed up to a cursor. */
export function askAfter(file: TypedText | undefined, offset: number): number {
  return file ? positionOf(file, editing.typedCursorAfter(file, offset)) : offset;
}

/** Where to ask about a selection. */
export function askAbout(file: TypedText, { pos, end }: ts.TextRange): ts.TextRange {
  const typed = editing.typedSelection(file, { start: pos, end });
  return { pos: positionOf(file, typed.start), end: positionOf(file, typed.end) };
}

/** Where to ask about the function around the pipeline at `offset`. */
export function askAroundPipeline(file: TypedText, offset: number): number | undefined {
  const typed = editing.typedPipelineStart(file, offset);
  return typed === undefined ? undefined : positionOf(file, typed);
}

/** The source of one of TypeScript's spans, if that starts in text that the user wrote. */
export function writtenSpan(file: TypedText, span: ts.TextSpan): ts.TextSpan | undefined {
  const range = editing.writtenRange(file, typedRange(file, span));
  return range && spanOf(range);
}

/** The source of one of TypeScript's spans, if the user wrote all of it. */
export function copiedSpan(file: TypedText, span: ts.TextSpan): ts.TextSpan | undefined {
  const range = editing.copiedRange(file, typedRange(file, span));
  return range && spanOf(range);
}

/** Whether `offset` is in `span`, or at either end. */
export const touches = ({ start, length }: ts.TextSpan, offset: number): boolean =>
  start <= offset && offset <= start + length;
