import { NestingError } from "./nesting.js";
import { describeExpected, noteFailure, quote, withProgress, type Failure } from "./progress.js";
import { checkRule, matched, type Rule } from "./rule.js";

const END = "the end of the text";

/** What `parse` throws for a text that it refuses. */
export class ParseError extends SyntaxError {
  override name = "ParseError";

  constructor(
    /** The message without the position. */
    readonly reason: string,
    /** Counted from 1. */
    readonly line: number,
    /** Counted from 1, in UTF-16 code units. */
    readonly column: number,
    /** Quoted literals and labels that would have matched there. */
    readonly expected: readonly string[] = [],
  ) {
    super(`Line ${line}, column ${column}: ${reason}`);
  }
}

/** Gives the value of `$rule` for the whole of `text`, or throws a ParseError at the farthest failure. */
export function parse<Value>($rule: Rule<Value>, text: string): Value {
  checkRule($rule, "The first argument of parse");
  if (typeof text !== "string") throw new TypeError(`parse takes a string, but got ${typeof text}.`);
  return withProgress(text, (progress) => {
    try {
      const result = $rule(text);
      if (matched(result)) {
        if (result.remainder === "") return result.value;
        noteFailure(result.remainder, END);
      }
    } catch (error) {
      if (!(error instanceof NestingError)) throw error;
      throw new ParseError(error.message, ...lineAndColumn(text, text.length - error.remaining));
    }
    throw mismatch(text, progress.farthest);
  });
}

function mismatch(text: string, farthest: Failure): ParseError {
  const offset = text.length - farthest.remaining;
  const codePoint = text.codePointAt(offset);
  const found = codePoint === undefined ? END : quote(String.fromCodePoint(codePoint));
  const expected = describeExpected(farthest);
  const reason =
    expected.length > 0 ? `Expected ${oneOf(expected)}, but found ${found}.` : `Did not expect ${found}.`;
  return new ParseError(reason, ...lineAndColumn(text, offset), expected);
}

function oneOf(choices: string[]): string {
  return choices.length === 1 ? choices[0] : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}

function lineAndColumn(text: string, offset: number): [line: number, column: number] {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return [lines.length, lines[lines.length - 1].length + 1];
}
