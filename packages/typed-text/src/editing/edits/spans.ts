// Finds the source that an edit of the typed text replaces.
import type { TypedText } from "../../typed-text";
import type { Link } from "../../output";
import { at, contains, textOf, type OffsetRange } from "../../range";
import { sourceOffset } from "../positions";
import { hasSameTokens } from "./tokens";

/** The rewritten nodes, outer ones first, without the space that TypeScript would not count as theirs. */
export function rewritesOf({ output }: TypedText): Link[] {
  return output.rewrites.toReversed().map(({ source, typed }) => {
    const text = textOf(output.text, typed);
    const [start, end] = [typed.end - text.trimStart().length, typed.start + text.trimEnd().length];
    return { source, typed: { start, end } };
  });
}

/** The outermost rewritten nodes in a range of the typed text, in order. */
export function rewritesIn(file: TypedText, range: OffsetRange): Link[] {
  const found: Link[] = [];
  for (const link of rewritesOf(file).filter(({ typed }) => contains(range, typed))) {
    if (!found.some(({ typed }) => contains(typed, link.typed))) found.push(link);
  }
  return found.sort((a, b) => a.typed.start - b.typed.start);
}

/** The source of a deletion that takes in generated space: the code, and the lines that it filled. */
export function deletedSource(file: TypedText, range: OffsetRange): OffsetRange | undefined {
  const text = textOf(file.output.text, range);
  const start = range.end - text.trimStart().length;
  const found = text.trim() && replacedSource(file, { start, end: start + text.trim().length }, "");
  if (!found) return undefined;
  const before = /(?<=^|\n)[ \t]*$/.exec(file.source.slice(0, found.start))?.[0];
  const after = /^[ \t]*\r?\n/.exec(file.source.slice(found.end))?.[0];
  return before !== undefined && after
    ? { start: found.start - before.length, end: found.end + after.length }
    : found;
}

/** The source that `range` replaces. Gives `undefined` unless that range is made of the user's text and whole rewritten nodes. */
export function replacedSource(
  file: TypedText,
  range: OffsetRange,
  newText: string,
): OffsetRange | undefined {
  const { source, output } = file;
  // The typed text of a pipeline may start with its last step, but a new line goes before all of it.
  const isNewLine = range.start === range.end && /\n\s*$/.test(newText);
  const next = isNewLine && rewritesOf(file).find(({ typed }) => typed.start === range.start);
  if (next) return at(next.source.start);
  const rewrites = rewritesIn(file, range);
  const [first, last] = [rewrites[0], rewrites.at(-1)];
  const start = first?.typed.start === range.start ? first.source.start : sourceOffset(file, range.start);
  let end = last?.typed.end === range.end ? last.source.end : sourceOffset(file, range.end);
  if (start === undefined || end === undefined || end < start) return undefined;

  // The semicolon that guards a pipeline is taken for the end of a statement that had none.
  if (start < end && output.text[range.end - 1] === ";")
    end = start + source.slice(start, end).trimEnd().length;

  let written = "";
  let cursor = Math.max(range.start, 0);
  for (const link of rewrites) {
    written += output.text.slice(cursor, link.typed.start) + textOf(source, link.source);
    cursor = link.typed.end;
  }
  written += output.text.slice(cursor, Math.max(range.end, 0));
  return hasSameTokens(written, source.slice(start, end)) ? { start, end } : undefined;
}
