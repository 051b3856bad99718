// Questions about our syntax that only the source's tree can answer.
import { isPipeStep } from "@pipe-adverbs/parser";
import { ADVERBS, MODIFIERS } from "@pipe-adverbs/parser/meaning";
import { overwriteOurSyntax, TOPIC_LETTER, type Overwritten } from "../plain-text";
import { at, contains, isSameRange, type OffsetRange } from "../range";
import {
  ancestry,
  child,
  children,
  descendants,
  innermost,
  startsFrame,
  withoutParentheses,
  type Path,
} from "../tree";
import type { TypedText } from "../typed-text";

/** The names that may follow an `@` of ours without an import, and those that need one. */
export interface OurNames {
  builtIn: string[];
  standard: string[];
}

const adverbsThat = (areBuiltIn: boolean): string[] =>
  Object.values(ADVERBS).flatMap(({ name, isBuiltIn = false }) => (isBuiltIn === areBuiltIn ? name : []));

const NAMES_BY_FIELD = new Map<string, OurNames>([
  ["adverb", { builtIn: adverbsThat(true), standard: adverbsThat(false) }],
  ["modifier", { builtIn: MODIFIERS.flatMap(({ builtInName }) => builtInName ?? []), standard: [] }],
]);

/** Gives `undefined` unless `offset` is in the first name of an adverb or modifier, or where that is still missing. */
export function namesAt({ source, root }: TypedText, offset: number): OurNames | undefined {
  const mark = source.lastIndexOf("@", offset - 1);
  if (mark < 0 || !/^@\s*[\w$]*$/.test(source.slice(mark, offset))) return undefined;
  const owner = innermost(root, { start: mark, end: mark + 1 });
  const field =
    owner && children(owner).find(({ key, node }) => NAMES_BY_FIELD.has(key) && mark < node.start);
  return field && NAMES_BY_FIELD.get(field.key);
}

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
export interface PlainText extends Overwritten {
  /** Puts the topic token back into a part of `text`. */
  withTopics(part: string): string;
}

export function plainText({ source, root, lowered: { topicToken } }: TypedText): PlainText {
  const standIn = TOPIC_LETTER.repeat(topicToken.length);
  return { ...overwriteOurSyntax(source, root), withTopics: (part) => part.replaceAll(standIn, topicToken) };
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
