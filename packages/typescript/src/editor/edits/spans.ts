// Finds the source that an edit of the typed text replaces.
import { isMuted } from "../../lowering/locate";
import type { Lowered } from "../../lowering/lower";
import type { Link } from "../../lowering/output";
import type { Range } from "../../lowering/tree";
import { at, contains, sourceOffset, textOf } from "../positions";
import { hasSameTokens } from "./tokens";

/** The rewritten nodes, outer ones first, without the space that TypeScript would not count as theirs. */
export function rewritesOf({ output }: Lowered): Link[] {
  return output.rewrites.toReversed().map(({ source, lowered }) => {
    const text = textOf(output.text, lowered);
    const [start, end] = [lowered.end - text.trimStart().length, lowered.start + text.trimEnd().length];
    return { source, lowered: { start, end } };
  });
}

/** The outermost rewritten nodes in a range of the typed text, in order. */
export function rewritesIn(file: Lowered, range: Range): Link[] {
  const found: Link[] = [];
  for (const link of rewritesOf(file).filter(({ lowered }) => contains(range, lowered))) {
    if (!found.some(({ lowered }) => contains(lowered, link.lowered))) found.push(link);
  }
  return found.sort((a, b) => a.lowered.start - b.lowered.start);
}

export const isRepeated = ({ output }: Lowered, { start }: Range): boolean => isMuted(output, start);

/** The space around deleted code may be generated. The source then loses the lines that the code filled. */
export function deletedSource(file: Lowered, range: Range): Range | undefined {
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

/** Gives nothing unless `range` is made of the user's text and whole rewritten nodes. */
export function replacedSource(file: Lowered, range: Range, newText: string): Range | undefined {
  const { source, output } = file;
  // The typed text of a pipeline may start with its last step, but a new line goes before all of it.
  const isNewLine = range.start === range.end && /\n\s*$/.test(newText);
  const next = isNewLine && rewritesOf(file).find(({ lowered }) => lowered.start === range.start);
  if (next) return at(next.source.start);
  const rewrites = rewritesIn(file, range);
  const [first, last] = [rewrites[0], rewrites.at(-1)];
  const start = first?.lowered.start === range.start ? first.source.start : sourceOffset(file, range.start);
  let end = last?.lowered.end === range.end ? last.source.end : sourceOffset(file, range.end);
  if (start === undefined || end === undefined || end < start) return undefined;

  // The semicolon that guards a pipeline is taken for the end of a statement that had none.
  if (start < end && output.text[range.end - 1] === ";")
    end = start + source.slice(start, end).trimEnd().length;

  let written = "";
  let cursor = Math.max(range.start, 0);
  for (const link of rewrites) {
    written += output.text.slice(cursor, link.lowered.start) + textOf(source, link.source);
    cursor = link.lowered.end;
  }
  written += output.text.slice(cursor, Math.max(range.end, 0));
  return hasSameTokens(written, source.slice(start, end)) ? { start, end } : undefined;
}
