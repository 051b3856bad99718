// Follows the links between the typed text and the source. A node's twin is the typed text that has its type.
import type { Link, Output } from "./output";
import { isSameRange, type OffsetRange } from "./range";

/** The source that a range of typed text stands for. A range in a step's glue gives its operator. */
export function locate(output: Output, { start, end }: OffsetRange): OffsetRange | undefined {
  const { copies, substitutes, steps } = output;
  const exact = substitutes.find(({ typed }) => isSameRange(typed, { start, end }));
  if (exact) return exact.source;

  const shift = (link: Link | undefined, offset: number): number | undefined =>
    link && offset - link.typed.start + link.source.start;
  const sourceStart =
    substitutes.findLast(({ typed }) => typed.start === start)?.source.start ??
    shift(
      copies.find(({ typed }) => typed.start <= start && start < typed.end + Number(start === end)),
      start,
    );
  const sourceEnd =
    substitutes.findLast(({ typed }) => typed.end === end)?.source.end ??
    shift(
      copies.find(({ typed }) => typed.start < end && end <= typed.end),
      end,
    );
  if (sourceStart === undefined) {
    return steps.find(({ typed }) => typed.start <= start && start < typed.end)?.source;
  }
  return { start: sourceStart, end: Math.max(sourceStart, sourceEnd ?? sourceStart) };
}

/** The typed text that stands for a node of the source, and has its type. */
export function locateTyped(output: Output, { start, end }: OffsetRange): OffsetRange | undefined {
  const inside = output.rewrites.filter(({ source }) => start <= source.start && source.end <= end);
  const exact = inside.find(({ source }) => isSameRange(source, { start, end }));
  if (exact) return exact.typed;
  const copies = output.copies.filter(({ source }) => source.start < end && start < source.end);
  const copied = (offset: number, holds: (source: OffsetRange) => boolean): number | undefined => {
    const copy = copies.find(({ source, typed }) => holds(source) && !isMuted(output, typed.start));
    return copy && offset - copy.source.start + copy.typed.start;
  };
  const typedStart =
    inside.findLast(({ source }) => source.start === start)?.typed.start ??
    copied(start, (source) => source.start <= start);
  const typedEnd =
    inside.findLast(({ source }) => source.end === end)?.typed.end ??
    copied(end, (source) => end <= source.end);
  return typedStart === undefined || typedEnd === undefined
    ? undefined
    : { start: typedStart, end: typedEnd };
}

/** The topic or step whose twin is that of `range` in parentheses, as far out as that goes. */
export function outermostTwin(output: Output, range: OffsetRange): OffsetRange {
  const around = output.parenthesized.find(({ inner }) => isSameRange(inner, range));
  return around ? outermostTwin(output, around.outer) : range;
}

export function isMuted(output: Output, offset: number, code = 0): boolean {
  return output.muted.some(
    ({ start, end, codes }) => start <= offset && offset < end && (codes?.includes(code) ?? true),
  );
}
