// TypeScript prints the code that it moves anew, so that code is recognised by its tokens.
import type { Range } from "../../lowering/tree";

export interface Token extends Range {
  text: string;
}

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\.|(?!\1).)*\1|`(?:\\.|[^`$])*`|[\w$]+|\S/g;

/** Leaves out what printing may change: space, comments and semicolons. A misread token only fails to match. */
export function tokensOf(code: string): Token[] {
  return [...code.matchAll(TOKEN)]
    .map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }))
    .filter(({ text }) => !/^(;|\/[/*])/.test(text));
}

export function hasSameTokens(a: string, b: string): boolean {
  const [first, second] = [tokensOf(a), tokensOf(b)];
  return first.length === second.length && startsWith(first, second, 0);
}

export function startsWith(tokens: Token[], part: Token[], index: number): boolean {
  return part.every(({ text }, offset) => tokens[index + offset]?.text === text);
}

/** The tokens of an expression, and then without each pair of parentheses around it. */
export function formsOf(code: string): Token[][] {
  const forms = [tokensOf(code)];
  while (isParenthesized(forms.at(-1)!)) forms.push(forms.at(-1)!.slice(1, -1));
  return forms;
}

function isParenthesized(tokens: Token[]): boolean {
  let depth = 0;
  const closing = tokens.findIndex(
    ({ text }) => (depth += Number(text === "(") - Number(text === ")")) === 0,
  );
  return closing > 1 && closing === tokens.length - 1;
}
