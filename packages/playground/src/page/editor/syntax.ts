// Colours our syntax, and leaves the rest to CodeMirror's JavaScript mode. Where the mode would
// stumble, it is handed a stand-in: an operator for a pipe, and a name for the topic.
import { StreamLanguage, StringStream, syntaxHighlighting, type StreamParser } from "@codemirror/language";
import { javascript, typescript } from "@codemirror/legacy-modes/mode/javascript";
import type { Extension } from "@codemirror/state";
import { Tag, tagHighlighter, tags } from "@lezer/highlight";
import type { Source } from "../../messages";

interface ModeState {
  /** Another function while in a comment or string. */
  tokenize: unknown;
}

interface State {
  mode: ModeState;
  /** Whether a value has just ended. If so, `%` is modulo. */
  isAfterValue: boolean;
  /** While a statement goes on, the indentation of its latest line. The mode would not line up steps. */
  indentation: number;
  /** Inside an adverb or a modifier, how many brackets are open. */
  head?: { depth: number; isStep: boolean; isName: boolean };
}

const OURS = { pipe: Tag.define(), adverb: Tag.define(), topic: Tag.define() };

const VALUE_STYLES = /^(variable|def|property|number|string|atom|type)/;

function withPipes(mode: StreamParser<ModeState>): StreamParser<State> {
  const inCode = mode.startState!(2).tokenize;

  function standIn(state: State, text: "|" | "_" | "", style: string): string {
    if (text) mode.token(midLine(text), state.mode);
    state.isAfterValue = text === "_";
    return style;
  }

  function ownToken(stream: StringStream, state: State): string | undefined {
    const { head, isAfterValue } = state;
    if (head?.isStep && head.depth === 0 && stream.match(/^[:>]/)) {
      state.head = stream.current() === ":" ? { ...head, isName: true } : undefined;
      return standIn(state, state.head && stream.match(/^\s*>/, false) ? "" : "|", "pipe");
    }
    if (stream.match("|>")) return standIn(state, "|", "pipe");
    if (stream.match("|@")) {
      state.head = { depth: 0, isStep: true, isName: false };
      return standIn(state, "|", "pipe");
    }
    if (stream.match(/^(in\s*@(?![\w$.]+\s+class\b)|@(?=[\w$.]+(\(.*\))?\s+function\b))/)) {
      state.head = { depth: 0, isStep: false, isName: false };
      return standIn(state, "", "pipe");
    }
    if (!isAfterValue && stream.match("%")) return standIn(state, "_", "topic");
    if (isAfterValue && stream.match(/^and\b/)) return standIn(state, "|", "pipe");
    return undefined;
  }

  function modeToken(stream: StringStream, state: State): string | null {
    const style = mode.token(stream, state.mode);
    const text = stream.current();
    if (style === "comment" || !text.trim()) return style;
    state.indentation = text === ";" ? 0 : stream.indentation();
    const isStar =
      (text === "=" && stream.eat("*")) || ((text === "do" || text === "return") && stream.match(/^\s*\*/));
    // These tokens do not change whether a value has just ended.
    if (!/^(!|\+\+|--)$/.test(text)) {
      state.isAfterValue =
        /^([)\]}]|this)$/.test(text) || (VALUE_STYLES.test(style ?? "") && !text.endsWith("${"));
    }
    return isStar ? "pipe" : (styleInHead(text, state) ?? style);
  }

  return {
    languageData: mode.languageData,
    tokenTable: OURS,
    startState: (unit) => ({ mode: mode.startState!(unit), isAfterValue: false, indentation: 0 }),
    copyState: (state) => ({ ...state, mode: copyOf(state.mode) }),
    token(stream, state) {
      return (state.mode.tokenize === inCode && ownToken(stream, state)) || modeToken(stream, state);
    },
    indent(state, after, context) {
      const usual = mode.indent!(state.mode, after, context);
      return usual === null || /^[)\]}]|^(case|default)\b/.test(after)
        ? usual
        : Math.max(usual, state.indentation);
    },
  };
}

/** At the start of a line, the mode would take a new measure of the indentation. */
function midLine(text: string): StringStream {
  return Object.assign(new StringStream(` ${text}`, 2, 2), { start: 1, pos: 1 });
}

/** Follows the brackets of an adverb or a modifier, and gives the style of its own words. */
function styleInHead(text: string, state: State): string | undefined {
  const { head } = state;
  if (!head) return undefined;
  if (head.depth === 0 && (text === ";" || (!head.isStep && (text === "{" || text === "function")))) {
    state.head = undefined;
  } else if (/^[([{]$/.test(text)) state.head = { ...head, depth: head.depth + 1 };
  else if (/^[)\]}]$/.test(text)) state.head = { ...head, depth: head.depth - 1 };
  else if (head.depth === 0) return head.isName ? "topic" : "adverb";
  return undefined;
}

/** Copies a mode's state as CodeMirror does for a mode with no `copyState`. */
function copyOf(state: ModeState): ModeState {
  const entries = Object.entries(state).map(([key, value]) => [
    key,
    Array.isArray(value) ? [...value] : value,
  ]);
  return Object.fromEntries(entries);
}

const COLOURS = tagHighlighter([
  { tag: OURS.pipe, class: "pipe" },
  { tag: OURS.adverb, class: "adverb" },
  { tag: OURS.topic, class: "topic" },
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.operator, class: "operator" },
  { tag: tags.string, class: "string" },
  { tag: [tags.number, tags.atom], class: "literal" },
  { tag: tags.comment, class: "comment" },
  { tag: tags.typeName, class: "type" },
  { tag: tags.propertyName, class: "property" },
]);

const languageOf = (mode: StreamParser<unknown>): Extension => [
  StreamLanguage.define(withPipes(mode as StreamParser<ModeState>)),
  syntaxHighlighting(COLOURS),
];

export const SYNTAX: Record<Source["language"], Extension> = {
  js: languageOf(javascript),
  ts: languageOf(typescript),
};
