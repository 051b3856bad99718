// Puts the user's own syntax back into the text that an edit inserts.
import { isPipeStep } from "@pipe-adverbs/parser";
import type { TypedText } from "../../typed-text";
import type { Link, TopicLink } from "../../output";
import { operatorOf, type StepPath } from "../../shape";
import { contains, isSameRange, textOf, type OffsetRange } from "../../range";
import { ancestry, descendants, innermost } from "../../tree";
import { GENERATED_NAME, GENERATED_PREFIX } from "../../generated-names";
import { grouped } from "./grouping";
import { formsOf, startsWith, tokensOf, type Token } from "./tokens";

/** A rewritten node that an edit takes away, and that another may bring back. */
export interface Removed extends Link {
  file: TypedText;
  isRestored?: boolean;
}

/** New text, and where it goes. A file that has no pipes yet has no typed text. */
export interface Target {
  file?: TypedText;
  range: OffsetRange;
  text: string;
}

/** A name before its type, or in a list that a function's body follows. */
const PARAMETER = /(?:^|[(,])\s*([\w$]+)(?=\??:|(,[^()]*)?\)\s*\{)/g;
const parametersIn = (text: string): string[] => [...text.matchAll(PARAMETER)].map(([, name]) => name);
const OPERATOR_WORD = /^(await|case|delete|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;

/** Stands for what cannot be written at the target. No edit that holds a generated name is made. */
const IMPOSSIBLE = GENERATED_PREFIX;

export function restore(removed: Removed[], target: Target): string {
  const { text } = target;
  const tokens = tokensOf(text);
  const candidates = removed
    .flatMap((node) => placesOf(node, tokens, target).map((place) => ({ node, ...place })))
    .sort((a, b) => a.start - b.start || b.end - a.end);
  let result = "";
  let cursor = 0;
  for (const place of candidates) {
    if (place.start < cursor) continue;
    // Two pipelines may differ only in their comments.
    const { node } = candidates.find((other) => isSameRange(other, place) && !other.node.isRestored) ?? place;
    node.isRestored = true;
    result += withoutGuard(text.slice(cursor, place.start), result, node);
    result += sourceOf(
      node,
      target,
      indentationOf((target.file?.source.slice(0, target.range.start) ?? "") + result),
    );
    cursor = place.end;
  }
  return result + text.slice(cursor);
}

/** A generated name that the new text declares as a parameter takes the topic, and is called after it. */
export function nameParameters(text: string, source: string): string {
  const parameters = parametersIn(text).filter((name) => name.startsWith(GENERATED_PREFIX));
  // One that joins a function of the source must hide no name there.
  const around = /^[\s,]*[\w$]+\??:/.test(text) ? source : "";
  return parameters.reduce((named, parameter) => {
    const name = unusedName(`${named} ${around}`);
    return named.replace(GENERATED_NAME, (generated) => (generated === parameter ? name : generated));
  }, text);
}

function unusedName(text: string): string {
  const words = new Set(text.match(/[\w$]+/g));
  let name = "topic";
  for (let count = 1; words.has(name); count++) name = `topic_${count}`;
  return name;
}

export function topicOf({ file, source }: Removed): TopicLink | undefined {
  return file.output.topics.find((topic) => isSameRange(topic.source, source));
}

/** Where the fullest form of a node that there is stands among the tokens. */
function placesOf(node: Removed, tokens: Token[], target: Target): OffsetRange[] {
  const topic = topicOf(node);
  const forms = formsOf(textOf(node.file.output.text, node.typed));
  if (topic) forms.push(tokensOf(referenceOf(node.file, topic) ?? IMPOSSIBLE));

  // A topic may be written as its input in parentheses, and those must not be the parentheses of a call.
  function canFollow(form: Token[], before = ""): boolean {
    // The arguments of a call would become those of the `new`.
    if (!topic) return before !== "new" || (form[0].text === "(" && form === forms[0] && forms.length > 1);
    if (form[0].text === "void") return true;
    if (form[0].text !== "(") return before !== "." && isInOwnStep(node.file, topic, target);
    return !/^[\w$)\]]/.test(before) || OPERATOR_WORD.test(before);
  }
  const places = forms.map((form) =>
    tokens.flatMap(({ start }, index) =>
      startsWith(tokens, form, index) && canFollow(form, tokens[index - 1]?.text)
        ? { start, end: tokens[index + form.length - 1].end }
        : [],
    ),
  );
  return places.find((found) => found.length > 0) ?? [];
}

/** Whether a topic at the target would be this one. */
function isInOwnStep(file: TypedText, topic: TopicLink, target: Target): boolean {
  if (target.file !== file) return false;
  const step = [...ancestry(innermost(file.root, target.range))].find(
    (path): path is StepPath =>
      isPipeStep(path.node) && operatorOf(path as StepPath).end <= target.range.start,
  );
  return step !== undefined && isSameRange(operatorOf(step), topic.step);
}

function sourceOf(node: Removed, target: Target, indentation: string): string {
  const { file, source } = node;
  const own = topicOf(node);
  if (own)
    return isInOwnStep(file, own, target)
      ? grouped(textOf(file.source, source))
      : topicText(file, own, target);
  const path = innermost(file.root, source)!;
  // A built-in name has its meaning only as a whole adverb or modifier.
  if (path.node.type === "Identifier" && path.node.name !== "Adverb") return IMPOSSIBLE;
  const text = file.output.topics
    .filter((topic) => contains(source, topic.source) && !contains(source, topic.step))
    .sort((a, b) => b.source.start - a.source.start)
    .reduce(
      (text, topic) =>
        text.slice(0, topic.source.start - source.start) +
        topicText(file, topic, target) +
        text.slice(topic.source.end - source.start),
      textOf(file.source, source),
    );
  const hasTemplate = descendants(path).some(
    ({ node }) => node.type === "TemplateElement" && node.value.raw.includes("\n"),
  );
  const before = indentationOf(file.source.slice(0, source.start));
  return grouped(hasTemplate ? text : text.replaceAll(`\n${before}`, `\n${indentation}`));
}

/** The text for a topic at the target. It leaves its step only as a parameter, since its input would skip the check of `maybe`. */
function topicText(file: TypedText, topic: TopicLink, target: Target): string {
  if (isInOwnStep(file, topic, target)) return textOf(file.source, topic.source);
  return parametersIn(target.text).find((name) => name === referenceOf(file, topic)) ?? IMPOSSIBLE;
}

/** The variable or property that TypeScript takes a topic for, if it is one. */
export function referenceOf({ output }: TypedText, { typed }: TopicLink): string | undefined {
  const parenthesized = /(?<![\w$)\]]\s*)\(\s*(?:void 0,\s*)?([\w$.]+)\s*\)\s*/;
  let text = textOf(output.text, typed);
  while (parenthesized.test(text)) text = text.replace(parenthesized, (_, inner) => inner);
  return /^[\w$.]+$/.test(text) ? text : undefined;
}

/** `gap` without the semicolon that guards a pipeline, which TypeScript prints as an empty statement. */
function withoutGuard(gap: string, earlier: string, { file, typed }: Removed): string {
  const isGuarded = file.output.text.slice(0, typed.start).trimEnd().endsWith(";");
  const shorter = gap.replace(/;\s*$/, "");
  return isGuarded && /(^|[;{\n])\s*$/.test(earlier + shorter) ? shorter : gap;
}

function indentationOf(text: string): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n") + 1))![0];
}
