// Questions about our syntax that only the source's tree can answer.
import { isPipeStep } from "@pipe-adverbs/parser";
import { overwriteOurSyntax, TOPIC_LETTER } from "../plain-text";
import { at, contains, isSameRange, type OffsetRange } from "../range";
import { ancestry, child, descendants, innermost, startsFrame, withoutParentheses, type Path } from "../tree";
import type { TypedText } from "../typed-text";

export const TOPIC_RENAME_REFUSAL =
  "The topic cannot be renamed. Give its step a name, as in |@maybe: name>.";

/** The topic at a cursor, with its twin in the typed text, its step's operator and every use of that step's topic. */
export function topicAt(
  { output: { topics } }: TypedText,
  offset: number,
): { source: OffsetRange; typed: OffsetRange; step: OffsetRange; uses: OffsetRange[] } | undefined {
  const topic = topics.find(({ source }) => contains(source, at(offset)));
  if (!topic) return undefined;
  const uses = topics.filter(({ step }) => isSameRange(step, topic.step)).map(({ source }) => source);
  return { ...topic, uses: uses.sort((a, b) => a.start - b.start) };
}

/** Whether the cursor is at an adverb or modifier that needs no import, or at `Adverb`, and the file does not declare it. */
export function isBuiltInName({ root, lowered: { names } }: TypedText, offset: number): boolean {
  const path = innermost(root, at(offset));
  return Boolean(path && names && (names.isImplicitImport(path) || names.implicitModifierAt(path)));
}

/** The adverbs that end in a name, each with the offsets of the names of the functions around it, from the inside. */
export function adverbNames({ root }: TypedText): { name: OffsetRange; functions: number[] }[] {
  const adverbs = (root ? descendants(root) : []).filter(({ key }) => key === "adverb");
  return adverbs.map(withoutParentheses).flatMap((adverb) => {
    const { node } = adverb.node.type === "MemberExpression" ? child(adverb, "property") : adverb;
    return node.type === "Identifier" ? { name: node, functions: functionNamesAround(adverb) } : [];
  });
}

function functionNamesAround(path: Path): number[] {
  return [...ancestry(path)].filter(startsFrame).flatMap(({ parent }) => {
    const names = [parent!, parent!.parent!].flatMap((owner) => [child(owner, "id"), child(owner, "key")]);
    return names.find(({ node }) => node)?.node.start ?? [];
  });
}

/** The text for requests that need no types, such as formatting and outlines. Its positions are those of the source. */
export interface PlainText {
  text: string;
  /** Whether a formatter's edit of `range` lays out the user's code, and not what stands in for our syntax. */
  mayFormat(range: OffsetRange): boolean;
  /** Puts the topic token back into a part of `text`. */
  withTopics(part: string): string;
}

export function plainText({ source, root, lowered: { topicToken } }: TypedText): PlainText {
  const standIn = TOPIC_LETTER.repeat(topicToken.length);
  const { text, fixed } = overwriteOurSyntax(source, root);
  return {
    text,
    mayFormat: (range) => !fixed.some(({ start, end }) => start < range.end && range.start < end),
    withTopics: (part) => part.replaceAll(standIn, topicToken),
  };
}

/** Corrects the nested selections that the plain text gives at `offset`, since its operators do not group as steps do. */
export function selectionRanges({ root }: TypedText, offset: number, plain: OffsetRange[]): OffsetRange[] {
  const parts: OffsetRange[] = [...ancestry(innermost(root, at(offset)))].flatMap(({ node, parent }) =>
    isPipeStep(node) || (parent && isPipeStep(parent.node)) ? [node] : [],
  );
  const ranges = [...parts];
  for (const range of plain) {
    const holder = innermost(root, range)?.node;
    const isPartOfStep = holder && isPipeStep(holder);
    const nests = parts.every((part) => contains(part, range) || contains(range, part));
    if (!isPartOfStep && nests && !ranges.some((other) => isSameRange(other, range))) ranges.push(range);
  }
  return ranges.sort((a, b) => b.end - b.start - (a.end - a.start));
}

export function hasSyntaxError({ root, lowered }: TypedText): boolean {
  return !root || lowered.faults.some(({ code }) => code === undefined);
}
