// Between the source and what TypeScript reads: as much blank text as the source is long, then the typed text.
import { isPipeStep } from "@pipe-adverbs/parser";
import type ts from "typescript";
import { isMuted, locateLowered, locateWritten } from "../lowering/locate";
import type { Lowered } from "../lowering/lower";
import type { Link } from "../lowering/output";
import { ancestry, children, isSameRange, startsFrame, type Path, type Range } from "../lowering/tree";

export const rangeOf = ({ start, length }: ts.TextSpan): Range => ({ start, end: start + length });
export const spanOf = ({ start, end }: Range): ts.TextSpan => ({ start, length: end - start });
export const contains = (outer: Range, inner: Range): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;
export const textOf = (text: string, { start, end }: Range): string => text.slice(start, end);
export const at = (offset: number): Range => ({ start: offset, end: offset });

/** One of TypeScript's spans, as a range of `output.text`. */
export function typedRange({ source }: Lowered, { start, length }: ts.TextSpan): Range {
  return rangeOf({ start: start - source.length, length });
}

/** The source of one of TypeScript's spans, if that starts in text that the user wrote. */
export function writtenSpan(file: Lowered, span: ts.TextSpan): ts.TextSpan | undefined {
  const range = locateWritten(file.output, typedRange(file, span));
  return range && spanOf(range);
}

/** Where to ask TypeScript about a cursor. One in an operator stands for its step. */
export function askAt(file: Lowered, offset: number): number {
  const { source, output } = file;
  const copies = copiesAt(file, offset);
  const copy = copies.find(({ source }) => offset < source.end) ?? copies[0];
  const rewrite = output.rewrites.find(({ source }) => contains(source, at(offset)));
  const isAtTopic = rewrite?.source.start === offset && copy?.source.end === offset;
  return copy && !isAtTopic ? inCopy(file, copy, offset) : source.length + rewrite!.lowered.start;
}

/** Where to ask about what has been typed up to a cursor. */
export function askAfter(file: Lowered | undefined, offset: number): number {
  if (!file) return offset;
  const copies = copiesAt(file, offset);
  const copy = copies.find(({ source }) => source.start < offset) ?? copies[0];
  if (copy) return inCopy(file, copy, offset);
  // In the keyword of an operation, the names in scope are those of the space before it.
  const earlier = file.output.copies.filter(({ source }) => source.end < offset && source.start < source.end);
  const nearest = earlier.toSorted((a, b) => b.source.end - a.source.end)[0];
  const isInKeyword = nearest && /^[a-z]+\*?\s*$/.test(file.source.slice(nearest.source.end, offset));
  return isInKeyword ? inCopy(file, nearest, nearest.source.end) : askAt(file, offset);
}

/** Where to ask about the word that a cursor touches. Gives nothing in syntax of ours. */
export function askAtName(file: Lowered | undefined, offset: number): number | undefined {
  if (!file) return offset;
  const { source, output } = file;
  const isAtEnd = WORD.test(source[offset - 1] ?? "") && !WORD.test(source[offset] ?? "");
  const inside = isAtEnd ? offset - 1 : Math.min(offset, source.length - 1);
  const copy = copiesAt(file, inside).find(({ source }) => inside < source.end);
  if (copy) return inCopy(file, copy, offset);
  // A built-in modifier is written as an export of another name.
  const node = innermost(file, { start: inside, end: inside + 1 })?.node;
  const name = node?.type === "Identifier" && output.rewrites.find(({ source }) => isSameRange(source, node));
  return name ? source.length + name.lowered.end : undefined;
}

const WORD = /[\p{ID_Continue}$#"'`]/u;

function copiesAt({ output }: Lowered, offset: number): Link[] {
  return output.copies.filter(
    ({ source, lowered }) => contains(source, at(offset)) && !isMuted(output, lowered.start),
  );
}

function inCopy({ source }: Lowered, copy: Link, offset: number): number {
  return source.length + copy.lowered.start + offset - copy.source.start;
}

/** Where to ask TypeScript about a selection. */
export function askAbout(file: Lowered, { pos, end }: ts.TextRange): ts.TextRange {
  const range = pos < end ? locateLowered(file.output, { start: pos, end }) : undefined;
  const [from, to] = range
    ? [range.start, range.end].map((offset) => offset + file.source.length)
    : [askAt(file, pos), askAt(file, end)];
  return { pos: from, end: Math.max(from, to) };
}

/**
 * TypeScript sees functions and calls in a pipeline that the user never wrote. This is where to ask
 * about those that the user did write around the pipeline at `offset`.
 */
export function askAroundPipeline(file: Lowered, offset: number): number | undefined {
  let pipeline: Path | undefined;
  for (const path of ancestry(innermost(file, at(offset)))) {
    if (isPipeStep(path.node)) pipeline = path;
    if (startsFrame(path)) break;
  }
  const range = pipeline && locateLowered(file.output, pipeline.node);
  return range && file.source.length + range.start;
}

/** The smallest node that holds `range`. */
export function innermost({ root }: Lowered, range: Range): Path | undefined {
  let found = root;
  for (let next = root; next; next = children(next).find(({ node }) => contains(node, range))) found = next;
  return found;
}

/** The place in the source of a place in the typed text, unless that is among generated code. */
export function sourceOffset({ source, output }: Lowered, offset: number): number | undefined {
  const { copies, rewrites } = output;
  if (offset < copies[0].lowered.start && /^\s*$/.test(output.text.slice(0, Math.max(offset, 0)))) {
    return /^(#!.*\r?\n)?/.exec(source)![0].length;
  }
  if (offset >= copies.at(-1)!.lowered.end) return source.length;
  const copy = copies.find(({ lowered }) => contains(lowered, at(offset)) && !isMuted(output, lowered.start));
  if (copy) return copy.source.start + offset - copy.lowered.start;
  return (
    rewrites.find(({ lowered }) => lowered.start === offset)?.source.start ??
    rewrites.find(({ lowered }) => lowered.end === offset)?.source.end
  );
}
