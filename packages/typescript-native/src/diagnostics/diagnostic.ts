import type { Position } from "@pipe-adverbs/typescript-common/lines";

export interface Place {
  file: string;
  start: Position;
  end: Position;
}

export interface Note {
  place?: Place;
  /** With its further lines, which are indented. */
  message: string;
}

export interface Diagnostic extends Note {
  category: string;
  code: number;
  related: Note[];
}

export const isError = ({ category }: Diagnostic): boolean => category === "error";

/** In the order of `tsc`, and each once. */
export function sorted(diagnostics: Diagnostic[]): Diagnostic[] {
  const compare = (a: Place, b: Place): number =>
    Number(a.file > b.file) - Number(a.file < b.file) || a.start[0] - b.start[0] || a.start[1] - b.start[1];
  const unique = new Map(diagnostics.map((one) => [JSON.stringify([one.place, one.code, one.message]), one]));
  return [...unique.values()].sort(({ place: a }, { place: b }) =>
    a && b ? compare(a, b) : Number(Boolean(a)) - Number(Boolean(b)),
  );
}
