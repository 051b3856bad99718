import type { Link, Output } from "./output";
import { isSameRange, type Range } from "./tree";

/** The source that a range of lowered text stands for. A range in a step's glue gives its operator. */
export function locate(output: Output, { start, end }: Range): Range | undefined {
  const { copies, substitutes, steps } = output;
  const exact = substitutes.find(({ lowered }) => isSameRange(lowered, { start, end }));
  if (exact) return exact.source;

  const shift = (link: Link | undefined, offset: number): number | undefined =>
    link && offset - link.lowered.start + link.source.start;
  const sourceStart =
    substitutes.findLast(({ lowered }) => lowered.start === start)?.source.start ??
    shift(
      copies.find(({ lowered }) => lowered.start <= start && start < lowered.end + Number(start === end)),
      start,
    );
  const sourceEnd =
    substitutes.findLast(({ lowered }) => lowered.end === end)?.source.end ??
    shift(
      copies.find(({ lowered }) => lowered.start < end && end <= lowered.end),
      end,
    );
  if (sourceStart === undefined) {
    return steps.find(({ lowered }) => lowered.start <= start && start < lowered.end)?.source;
  }
  return { start: sourceStart, end: Math.max(sourceStart, sourceEnd ?? sourceStart) };
}

/** Like `locate`, but only for a range that starts in text that the user wrote. */
export function locateWritten(output: Output, range: Range): Range | undefined {
  const { start } = range;
  const isWritten = output.copies.some(({ lowered }) => lowered.start <= start && start < lowered.end);
  return isWritten && !isMuted(output, start) ? locate(output, range) : undefined;
}

/** The lowered text that stands for a node of the source, and has its type. */
export function locateLowered(output: Output, { start, end }: Range): Range | undefined {
  const inside = output.rewrites.filter(({ source }) => start <= source.start && source.end <= end);
  const exact = inside.find(({ source }) => isSameRange(source, { start, end }));
  if (exact) return exact.lowered;
  const copies = output.copies.filter(({ source }) => source.start < end && start < source.end);
  const copied = (offset: number, holds: (source: Range) => boolean): number | undefined => {
    const copy = copies.find(({ source, lowered }) => holds(source) && !isMuted(output, lowered.start));
    return copy && offset - copy.source.start + copy.lowered.start;
  };
  const loweredStart =
    inside.findLast(({ source }) => source.start === start)?.lowered.start ??
    copied(start, (source) => source.start <= start);
  const loweredEnd =
    inside.findLast(({ source }) => source.end === end)?.lowered.end ??
    copied(end, (source) => end <= source.end);
  return loweredStart === undefined || loweredEnd === undefined
    ? undefined
    : { start: loweredStart, end: loweredEnd };
}

/** The topic or step whose twin is that of `range` in parentheses, as far out as that goes. */
export function outermostTwin(output: Output, range: Range): Range {
  const around = output.parenthesized.find(({ inner }) => isSameRange(inner, range));
  return around ? outermostTwin(output, around.outer) : range;
}

export function isMuted(output: Output, offset: number, code = 0): boolean {
  return output.muted.some(
    ({ start, end, codes }) => start <= offset && offset < end && (codes?.includes(code) ?? true),
  );
}

/** Puts the source's own words in place of generated names. */
export function relabel(output: Output, text: string): string {
  return text.replace(/[\w$]+/g, (word) => output.labels.get(word) ?? word);
}
