// Turns TypeScript's edits of the typed text into edits of the source: all of them, or none.
import { isPipeStep } from "@pipe-adverbs/parser";
import type ts from "typescript";
import { lower, type Lowered } from "../../lowering/lower";
import { ancestry, children, isSameRange, type Range } from "../../lowering/tree";
import { GENERATED_PREFIX } from "../../lowering/writer";
import { sourceText, type Editor } from "../editor";
import { isPrivateModule } from "../own-names";
import { at, contains, innermost, spanOf, typedRange, rangeOf } from "../positions";
import { CLOSE, OPEN, grouped, hasGroups, settleGroups } from "./grouping";
import { nameParameters, restore, topicOf, type Removed } from "./restore";
import { deletedSource, isRepeated, replacedSource, rewritesIn, rewritesOf } from "./spans";
import { tokensOf } from "./tokens";

interface Edit {
  /** In the source. */
  range: Range;
  typed: Range;
  text: string;
}

const SPECIFIER = /(?:\bfrom|\b(?:import|require)\s*\(?)\s*["']([^"']+)/g;

export function toSourceEdits(
  editor: Editor,
  changes: readonly ts.FileTextChanges[],
): ts.FileTextChanges[] | undefined {
  const files = changes.map((change) => {
    const file = change.isNewFile ? undefined : editor.lowered(change.fileName);
    return { change, file, edits: place(file, change.textChanges) };
  });
  if (files.some(({ edits }) => !edits)) return undefined;
  const removed = files.flatMap(({ file, edits }) =>
    file
      ? edits!.flatMap(({ typed }) => rewritesIn(file, typed).map((link): Removed => ({ ...link, file })))
      : [],
  );

  const result: ts.FileTextChanges[] = [];
  for (const { change, file, edits } of files) {
    const source = change.isNewFile ? "" : sourceText(editor, change.fileName);
    const restored = edits!.map((edit) => ({
      ...edit,
      text: nameParameters(restore(removed, { ...edit, file }), source),
    }));
    if (restored.some(({ text }) => namesOurs(text, change.fileName))) return undefined;
    const textChanges = settle(editor, change.fileName, source, file, restored);
    if (!textChanges) return undefined;
    result.push({ ...change, textChanges });
  }

  // A pipeline that is not back was deleted, or else printed with changes and so not recognised.
  const inserted = files.flatMap(({ edits }) => edits!.map(({ text }) => text)).join(" ");
  const isDeletion = tokensOf(inserted).every(({ text }) => text !== "(");
  return isDeletion || removed.every((node) => node.isRestored || topicOf(node)) ? result : undefined;
}

function place(file: Lowered | undefined, changes: readonly ts.TextChange[]): Edit[] | undefined {
  const edits: Edit[] = [];
  const repeated: string[] = [];
  for (const { span, newText: text } of changes) {
    const typed = file ? typedRange(file, span) : rangeOf(span);
    const range = file
      ? (replacedSource(file, typed, text) ?? (text ? undefined : deletedSource(file, typed)))
      : typed;
    if (file && isRepeated(file, typed) && rewritesIn(file, typed).length === 0) repeated.push(text);
    else if (range) edits.push({ range, typed, text: file ? keepingIndentation(file, range, text) : text });
    else return undefined;
  }
  // Source that is written twice is edited once.
  if (!repeated.every((text) => edits.some((edit) => edit.text === text))) return undefined;
  return file ? withoutHeader(file, edits) : edits;
}

/** The lines of the typed text do not start where those of the source do. */
function keepingIndentation({ source }: Lowered, { start, end }: Range, text: string): string {
  const before = source.slice(source.lastIndexOf("\n", start - 1) + 1, start);
  if (start === end && text.endsWith("\n") && /^[ \t]+$/.test(before)) return text.trimStart() + before;
  return start < end && /[ \t]$/.test(before) && /^\w/.test(source[start])
    ? text.replace(/^[ \t]+/, "")
    : text;
}

/**
 * TypeScript looks for the comments of a node from another file at the same position in this one.
 * That is in the blank text, and so it finds the comments at the top.
 */
function withoutHeader({ output }: Lowered, edits: Edit[]): Edit[] {
  const header = /^(\s*(\/\/.*|\/\*[^]*?\*\/))*/.exec(output.text)![0];
  if (!header || edits.some(({ typed }) => typed.start < header.length && typed.start < typed.end))
    return edits;
  const words = header
    .trim()
    .replace(/[^\w\s]/g, "\\$&")
    .split(/\s+/);
  const copy = new RegExp(`\\s*${words.join("\\s+")}\\s+`, "g");
  return edits.map((edit) => ({ ...edit, text: edit.text.replace(copy, " ") }));
}

function namesOurs(text: string, fileName: string): boolean {
  const specifiers = [...text.matchAll(SPECIFIER)];
  return text.includes(GENERATED_PREFIX) || specifiers.some(([, name]) => isPrivateModule(name, fileName));
}

/** Only edits that touch our syntax cost a parse. */
function settle(
  editor: Editor,
  fileName: string,
  source: string,
  file: Lowered | undefined,
  edits: Edit[],
): ts.TextChange[] | undefined {
  const changes = (file ? withGroups(file, edits) : edits)
    .toSorted((a, b) => a.range.start - b.range.start || a.typed.start - b.typed.start)
    .map(({ range, text }) => ({ span: spanOf(range), newText: text }));
  const isInside = ({ range }: Edit) => file?.output.rewrites.some(({ source }) => contains(source, range));
  if (!changes.some(hasGroups) && !edits.some(isInside)) return changes;
  const read = (text: string) => lower(fileName, text, editor.settings(fileName));
  const part = statementsAround(file, changes) ?? { start: 0, end: source.length };
  return settleGroups(changes, source, part, read)?.filter(({ span, newText }) => span.length > 0 || newText);
}

/** With one more statement on each side, since a line that starts with a parenthesis may continue another. */
function statementsAround(file: Lowered | undefined, changes: ts.TextChange[]): Range | undefined {
  if (!file?.root) return undefined;
  const statements = children(file.root).map(({ node }) => node);
  const [first, last] = [rangeOf(changes[0].span), rangeOf(changes.at(-1)!.span)];
  return {
    start: statements.findLast(({ end }) => end <= first.start)?.start ?? 0,
    end: statements.find(({ start }) => start >= last.end)?.end ?? file.source.length,
  };
}

const isOutside = (node: Range, edit: Range): boolean => edit.end <= node.start || node.end <= edit.start;

/** Marks a new operand of a step, and a pipeline that gets a new neighbour, such as `await`. */
function withGroups(file: Lowered, edits: Edit[]): Edit[] {
  const isOperand = (range: Range): boolean =>
    [...ancestry(innermost(file, range))].some(
      ({ node, parent, key }) =>
        isSameRange(node, range) && parent && isPipeStep(parent.node) && key !== "binding",
    );
  const touches = (source: Range, { range }: Edit): boolean =>
    isOutside(source, range) &&
    (file.source.slice(range.end, source.start) + file.source.slice(source.end, range.start)).trim() === "";
  const neighbours = rewritesOf(file).filter(
    ({ source, lowered }) =>
      !edits.some(({ typed }) => contains(typed, lowered)) &&
      edits.some((edit) => isOutside(lowered, edit.typed) && touches(source, edit)) &&
      isPipeStep(innermost(file, source)!.node),
  );
  return [
    ...edits.map((edit) => (isOperand(edit.range) ? { ...edit, text: grouped(edit.text) } : edit)),
    // Half a place inwards, to come after an edit that ends there and before one that starts there.
    ...neighbours.flatMap(({ source, lowered }) => [
      { range: at(source.start), typed: at(lowered.start + 0.5), text: OPEN },
      { range: at(source.end), typed: at(lowered.end - 0.5), text: CLOSE },
    ]),
  ];
}
