/** Offsets in a text, in UTF-16 code units. `end` is the first offset after the range. */
export interface OffsetRange {
  start: number;
  end: number;
}

export const at = (offset: number): OffsetRange => ({ start: offset, end: offset });

export const isSameRange = (a: OffsetRange, b: OffsetRange): boolean =>
  a.start === b.start && a.end === b.end;

export const contains = (outer: OffsetRange, inner: OffsetRange): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const textOf = (text: string, { start, end }: OffsetRange): string => text.slice(start, end);
