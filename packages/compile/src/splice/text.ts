// Small questions about the source's text.

const isBlank = (character: string): boolean => character === " " || character === "\t";

/** A longer line is minified, and looking for its start at each pipeline would take quadratic time. */
const LONGEST_LINE = 1000;

export function indentationAt(source: string, offset: number): string {
  const before = source.slice(Math.max(0, offset - LONGEST_LINE), offset);
  return /^[ \t]*/.exec(before.slice(before.lastIndexOf("\n") + 1))![0];
}

export function startsLine(source: string, offset: number): boolean {
  while (isBlank(source[offset - 1])) offset--;
  return offset === 0 || source[offset - 1] === "\n" || source[offset - 1] === "\uFEFF";
}

const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;

/** The first character of the next token. */
export function characterAfter(source: string, offset: number): string {
  TRIVIA.lastIndex = offset;
  TRIVIA.test(source);
  return source.charAt(TRIVIA.lastIndex);
}
