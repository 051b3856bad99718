/** Offsets in a text, in UTF-16 code units. `end` is the first offset after the range. */
export interface Range {
  start: number;
  end: number;
}

export const at = (offset: number): Range => ({ start: offset, end: offset });

export const isSameRange = (a: Range, b: Range): boolean => a.start === b.start && a.end === b.end;

export const contains = (outer: Range, inner: Range): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const textOf = (text: string, { start, end }: Range): string => text.slice(start, end);
