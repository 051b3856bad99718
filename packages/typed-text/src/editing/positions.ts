// Moves cursors and selections to the typed text, and places in an answer back to the source.
import { isPipeStep } from "@pipe-adverbs/parser";
import { isMuted } from "../locate";
import type { Link } from "../output";
import { at, contains, isSameRange, type OffsetRange } from "../range";
import { ancestry, innermost, startsFrame, type Path } from "../tree";
import type { TypedText } from "../typed-text";

const WORD = /[\p{ID_Continue}$#"'`]/u;

/** Where to ask about a cursor. One in an operator stands for its step. */
export function typedCursor(file: TypedText, offset: number): number {
  const copies = copiesAt(file, offset);
  const copy = copies.find(({ source }) => offset < source.end) ?? copies[0];
  const rewrite = file.output.rewrites.find(({ source }) => contains(source, at(offset)));
  const isAtTopic = rewrite?.source.start === offset && copy?.source.end === offset;
  return copy && !isAtTopic ? inCopy(copy, offset) : rewrite!.typed.start;
}

/** Where to ask about what has been typed up to a cursor. */
export function typedCursorAfter(file: TypedText, offset: number): number {
  const copies = copiesAt(file, offset);
  const copy = copies.find(({ source }) => source.start < offset) ?? copies[0];
  if (copy) return inCopy(copy, offset);
  // In the keyword of an operation, the names in scope are those of the space before it.
  const earlier = file.output.copies.filter(({ source }) => source.end < offset && source.start < source.end);
  const nearest = earlier.toSorted((a, b) => b.source.end - a.source.end)[0];
  const isInKeyword = nearest && /^[a-z]+\*?\s*$/.test(file.source.slice(nearest.source.end, offset));
  return isInKeyword ? inCopy(nearest, nearest.source.end) : typedCursor(file, offset);
}

/** Where to ask about the word that a cursor touches. Gives `undefined` in syntax of ours. */
export function typedCursorAtName(file: TypedText, offset: number): number | undefined {
  const { source, root, output } = file;
  const isAtEnd = WORD.test(source[offset - 1] ?? "") && !WORD.test(source[offset] ?? "");
  const inside = isAtEnd ? offset - 1 : Math.min(offset, source.length - 1);
  const copy = copiesAt(file, inside).find(({ source }) => inside < source.end);
  if (copy) return inCopy(copy, offset);
  // A built-in modifier is written as an export of another name.
  const node = innermost(root, { start: inside, end: inside + 1 })?.node;
  if (node?.type !== "Identifier") return undefined;
  return output.rewrites.find(({ source }) => isSameRange(source, node))?.typed.end;
}

/** The cursor, and then the start of each rewritten node around it, which is outside that node's own calls. */
export function typedCursorsOutward(file: TypedText, offset: number): number[] {
  const around = file.output.rewrites.filter(({ source }) => contains(source, at(offset)));
  return [typedCursor(file, offset), ...around.map(({ typed }) => typed.start)];
}

/**
 * Where to ask about the call whose arguments hold a cursor, for a host that is not told which call an
 * answer is about. Gives `undefined` where TypeScript could find only a call that the user never wrote.
 */
export function typedCursorInCall(file: TypedText, offset: number): number | undefined {
  const { source, root, output } = file;
  // A call that is still open ends at its last token.
  const last = source.slice(0, offset).trimEnd().length;
  const call = [...ancestry(innermost(root, { start: last - 1, end: last }))].find(({ node }) => {
    if (!("callee" in node && "arguments" in node)) return false;
    const isOpen = source[node.end - 1] !== ")" || node.arguments.at(-1)?.end === node.end;
    const head = ("typeParameters" in node && node.typeParameters) || node.callee;
    return source.slice(head.end!, last).includes("(") && (last < node.end || isOpen);
  })?.node;
  const around = output.rewrites.filter(
    ({ source }) => contains(source, at(offset)) || contains(source, at(last)),
  );
  if (!call) return around.length > 0 ? undefined : typedCursor(file, offset);
  const argument = around.findLast(({ source }) => call.start < source.start && source.end <= call.end);
  return argument ? argument.typed.start : typedCursorAfter(file, offset);
}

/** Where to ask about a selection. */
export function typedSelection(file: TypedText, range: OffsetRange): OffsetRange {
  const twin = range.start < range.end ? file.toTyped(range) : undefined;
  const { start, end } = twin ?? { start: typedCursor(file, range.start), end: typedCursor(file, range.end) };
  return { start, end: Math.max(start, end) };
}

/** A range that holds the typed text of all that overlaps `range`. That text is not in the order of the source. */
export function typedCover({ output }: TypedText, { start, end }: OffsetRange): OffsetRange {
  const links = [...output.copies, ...output.rewrites].filter(
    ({ source }) => source.start <= end && start <= source.end,
  );
  const from = links.reduce((least, { typed }) => Math.min(least, typed.start), output.text.length);
  return { start: from, end: links.reduce((most, { typed }) => Math.max(most, typed.end), from) };
}

/**
 * Where to ask about the function around the pipeline at `offset`. Inside the pipeline, TypeScript
 * would find functions that the user never wrote.
 */
export function typedPipelineStart(file: TypedText, offset: number): number | undefined {
  let pipeline: Path | undefined;
  for (const path of ancestry(innermost(file.root, at(offset)))) {
    if (isPipeStep(path.node)) pipeline = path;
    if (startsFrame(path)) break;
  }
  return pipeline && file.toTyped(pipeline.node)?.start;
}

/** The offset in the source of an offset in the typed text, unless that is among generated code. */
export function sourceOffset({ source, output }: TypedText, offset: number): number | undefined {
  const { copies, rewrites } = output;
  if (offset < copies[0].typed.start && /^\s*$/.test(output.text.slice(0, Math.max(offset, 0)))) {
    return /^\uFEFF?(#!.*\r?\n)?/.exec(source)![0].length;
  }
  if (offset >= copies.at(-1)!.typed.end) return source.length;
  const copy = copies.find(({ typed }) => contains(typed, at(offset)) && !isMuted(output, typed.start));
  if (copy) return copy.source.start + offset - copy.typed.start;
  return (
    rewrites.find(({ typed }) => typed.start === offset)?.source.start ??
    rewrites.find(({ typed }) => typed.end === offset)?.source.end
  );
}

/** The source of a range of the typed text, if that range starts in text that the user wrote. */
export function writtenRange(file: TypedText, range: OffsetRange): OffsetRange | undefined {
  return isWritten(file, range.start) ? file.toSource(range) : undefined;
}

/** The source of a range of the typed text, if the user wrote all of that range. */
export function copiedRange({ output }: TypedText, range: OffsetRange): OffsetRange | undefined {
  const copy = output.copies.find(({ typed }) => contains(typed, range));
  if (!copy) return undefined;
  const shift = copy.source.start - copy.typed.start;
  return { start: range.start + shift, end: range.end + shift };
}

/** Tells the arguments of the user's calls from those of the calls that steps become. */
export function followsWrittenText(file: TypedText, offset: number): boolean {
  return isWritten(file, file.text.slice(0, offset).trimEnd().length - 1);
}

/** Where an inlay hint goes in the source, unless it is about generated code. */
export function hintOffset(file: TypedText, offset: number): number | undefined {
  return followsWrittenText(file, offset) ? sourceOffset(file, offset) : undefined;
}

/** The source of a declaration. A module's may start and end in generated text. */
export function declaredRange(file: TypedText, typed: OffsetRange): OffsetRange {
  const { source, text } = file;
  const range = file.toSource(typed);
  if (!range) return { start: 0, end: typed.end > 0 ? source.length : 0 };
  return typed.end === text.length ? { ...range, end: source.length } : range;
}

/** Whether the typed text at `offset` writes some source a second time, for its type alone. */
export const isRepeated = ({ output }: TypedText, offset: number): boolean => isMuted(output, offset);

function isWritten(file: TypedText, offset: number): boolean {
  const isCopied = file.output.copies.some(({ typed }) => typed.start <= offset && offset < typed.end);
  return isCopied && !isRepeated(file, offset);
}

function copiesAt(file: TypedText, offset: number): Link[] {
  return file.output.copies.filter(
    ({ source, typed }) => contains(source, at(offset)) && !isRepeated(file, typed.start),
  );
}

const inCopy = ({ source, typed }: Link, offset: number): number => typed.start + offset - source.start;
