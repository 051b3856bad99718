// TypeScript reads a file with pipes as Volar lays it out: as much blank text as the source is long,
// and then the typed text. These functions go between its spans and the ranges of either text.
import type { OffsetRange, TypedText } from "@pipe-adverbs/typed-text";
import type ts from "typescript";

export const rangeOf = ({ start, length }: ts.TextSpan): OffsetRange => ({ start, end: start + length });

export const spanOf = ({ start, end }: OffsetRange): ts.TextSpan => ({ start, length: end - start });

/** One of TypeScript's spans, as a range of the typed text. */
export function typedRange({ source }: TypedText, { start, length }: ts.TextSpan): OffsetRange {
  return rangeOf({ start: start - source.length, length });
}

/** An offset in the typed text, as one of TypeScript's positions. */
export const positionOf = ({ source }: TypedText, offset: number): number => source.length + offset;
