// Turns TypeScript's edits of the typed text into edits of the source: all of them, or none.
import { isPipeStep } from "@pipe-adverbs/parser";
import type { TypedTextOptions } from "../../lower";
import { GENERATED_PREFIX } from "../../generated-names";
import { at, contains, isSameRange, type OffsetRange } from "../../range";
import { ancestry, children, innermost } from "../../tree";
import { typedText, type TypedText } from "../../typed-text";
import { isRepeated } from "../positions";
import { isPrivateModule } from "../private-modules";
import { CLOSE, OPEN, grouped, hasGroups, settleGroups, type TextEdit } from "./grouping";
import { nameParameters, restore, topicOf, type Removed } from "./restore";
import { deletedSource, replacedSource, rewritesIn, rewritesOf } from "./spans";
import { tokensOf } from "./tokens";

/** TypeScript's edits of one file. */
export interface FileEdits {
  /** With forward slashes. */
  fileName: string;
  /** Empty for a new file. */
  source: string;
  /** What TypeScript read, and so edits, if that is not the source. */
  file?: TypedText;
  options(): TypedTextOptions;
  edits: TextEdit[];
}

/** An edit of the source, with the range of the typed text that it came from. */
interface PlacedEdit extends TextEdit {
  typed: OffsetRange;
}

const SPECIFIER = /(?:\bfrom|\b(?:import|require)\s*\(?)\s*["']([^"']+)/g;

/** Gives the edits of each file's source, in the order of `changes`. Code may move from one file to another. */
export function toSourceEdits(changes: FileEdits[]): TextEdit[][] | undefined {
  const files = changes.map((change) => ({
    change,
    file: change.file,
    edits: place(change.file, change.edits),
  }));
  if (files.some(({ edits }) => !edits)) return undefined;
  const removed = files.flatMap(({ file, edits }) =>
    file
      ? edits!.flatMap(({ typed }) => rewritesIn(file, typed).map((link): Removed => ({ ...link, file })))
      : [],
  );

  const result: TextEdit[][] = [];
  for (const { change, file, edits } of files) {
    const restored = edits!.map((edit) => ({
      ...edit,
      text: nameParameters(restore(removed, { ...edit, file }), change.source),
    }));
    if (restored.some(({ text }) => namesOurs(text, change.fileName))) return undefined;
    const settled = settle(change, restored);
    if (!settled) return undefined;
    result.push(settled);
  }

  // A pipeline that is not back was deleted, or else printed with changes and so not recognised.
  const inserted = files.flatMap(({ edits }) => edits!.map(({ text }) => text)).join(" ");
  const isDeletion = tokensOf(inserted).every(({ text }) => text !== "(");
  return isDeletion || removed.every((node) => node.isRestored || topicOf(node)) ? result : undefined;
}

/** Finds the source of each edit. Gives `undefined` if one has none. */
function place(file: TypedText | undefined, changes: TextEdit[]): PlacedEdit[] | undefined {
  const edits: PlacedEdit[] = [];
  const repeated: string[] = [];
  for (const { range: typed, text } of changes) {
    const range = file
      ? (replacedSource(file, typed, text) ?? (text ? undefined : deletedSource(file, typed)))
      : typed;
    if (file && isRepeated(file, typed.start) && rewritesIn(file, typed).length === 0) repeated.push(text);
    else if (range) edits.push({ range, typed, text: file ? keepingIndentation(file, range, text) : text });
    else return undefined;
  }
  // Source that is written twice is edited once.
  if (!repeated.every((text) => edits.some((edit) => edit.text === text))) return undefined;
  return file ? withoutHeader(file, withBlankLine(file, edits)) : edits;
}

/** TypeScript takes the line break that starts the typed text for the blank line after a file's first import. */
function withBlankLine({ source }: TypedText, edits: PlacedEdit[]): PlacedEdit[] {
  const top = edits.findLast(({ typed }) => isSameRange(typed, at(0)));
  if (!top || /^([\r\n]|import\b)/.test(source.slice(top.range.start))) return edits;
  return edits.map((edit) =>
    edit === top ? { ...edit, text: edit.text.replace(/(?<=\S)\r?\n$/, "$&$&") } : edit,
  );
}

/** Gives `text` the source's indentation, since the lines of the typed text start elsewhere. */
function keepingIndentation({ source }: TypedText, { start, end }: OffsetRange, text: string): string {
  const before = source.slice(source.lastIndexOf("\n", start - 1) + 1, start);
  if (start === end && text.endsWith("\n") && /^[ \t]+$/.test(before)) return text.trimStart() + before;
  return start < end && /[ \t]$/.test(before) && /^\w/.test(source[start])
    ? text.replace(/^[ \t]+/, "")
    : text;
}

/**
 * Takes copies of the file's first comments out of `edits`. TypeScript looks for the comments of a node
 * from another file at the same position in this one, where a host may have put blank text.
 */
function withoutHeader({ output }: TypedText, edits: PlacedEdit[]): PlacedEdit[] {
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

/** Whether `text` holds a name or a module that only the typed text may use. */
function namesOurs(text: string, fileName: string): boolean {
  const specifiers = [...text.matchAll(SPECIFIER)];
  return text.includes(GENERATED_PREFIX) || specifiers.some(([, name]) => isPrivateModule(name, fileName));
}

/** Sorts the edits, and adds the parentheses that steps need. Only edits that touch our syntax cost a parse. */
function settle({ fileName, source, file, options }: FileEdits, edits: PlacedEdit[]): TextEdit[] | undefined {
  const changes = (file ? withGroups(file, edits) : edits)
    .toSorted((a, b) => a.range.start - b.range.start || a.typed.start - b.typed.start)
    .map(({ range, text }) => ({ range, text }));
  const isInside = ({ range }: PlacedEdit) =>
    file?.output.rewrites.some(({ source }) => contains(source, range));
  if (!changes.some(hasGroups) && !edits.some(isInside)) return changes;
  const read = (text: string) => typedText(fileName, text, options());
  const part = statementsAround(file, changes) ?? { start: 0, end: source.length };
  return settleGroups(changes, source, part, read)?.filter(
    ({ range, text }) => range.start < range.end || text,
  );
}

/** The statements that `changes` touch, and one more on each side, since a parenthesis may continue a line. */
function statementsAround(file: TypedText | undefined, changes: TextEdit[]): OffsetRange | undefined {
  if (!file?.root) return undefined;
  const statements = children(file.root).map(({ node }) => node);
  const [first, last] = [changes[0].range, changes.at(-1)!.range];
  return {
    start: statements.findLast(({ end }) => end <= first.start)?.start ?? 0,
    end: statements.find(({ start }) => start >= last.end)?.end ?? file.source.length,
  };
}

const isOutside = (node: OffsetRange, edit: OffsetRange): boolean =>
  edit.end <= node.start || node.end <= edit.start;

/** Marks a new operand of a step, and a pipeline that gets a new neighbour, such as `await`. */
function withGroups(file: TypedText, edits: PlacedEdit[]): PlacedEdit[] {
  const isOperand = (range: OffsetRange): boolean =>
    [...ancestry(innermost(file.root, range))].some(
      ({ node, parent, key }) =>
        isSameRange(node, range) && parent && isPipeStep(parent.node) && key !== "binding",
    );
  const touches = (source: OffsetRange, { range }: PlacedEdit): boolean =>
    isOutside(source, range) &&
    (file.source.slice(range.end, source.start) + file.source.slice(source.end, range.start)).trim() === "";
  const neighbours = rewritesOf(file).filter(
    ({ source, typed }) =>
      !edits.some(({ typed }) => contains(typed, typed)) &&
      edits.some((edit) => isOutside(typed, edit.typed) && touches(source, edit)) &&
      isPipeStep(innermost(file.root, source)!.node),
  );
  return [
    ...edits.map((edit) => (isOperand(edit.range) ? { ...edit, text: grouped(edit.text) } : edit)),
    // Half a place inwards, to come after an edit that ends there and before one that starts there.
    ...neighbours.flatMap(({ source, typed }) => [
      { range: at(source.start), typed: at(typed.start + 0.5), text: OPEN },
      { range: at(source.end), typed: at(typed.end - 0.5), text: CLOSE },
    ]),
  ];
}
