export const LINE_BREAKS = /\r\n|[\n\r\u2028\u2029]/g;

/** The offset at which each line starts. */
export function lineStartsOf(text: string): number[] {
  return [0, ...Array.from(text.matchAll(LINE_BREAKS), (match) => match.index + match[0].length)];
}

/** How many of `offsets`, which are in order, are at most `offset`. For line starts, that is its line. */
export function countUpTo(offsets: number[], offset: number): number {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsets[middle] <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
