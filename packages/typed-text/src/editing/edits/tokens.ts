// TypeScript prints the code that it moves anew, so that code is recognised by its tokens.
import type { OffsetRange } from "../../range";

export interface Token extends OffsetRange {
  text: string;
}

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\.|(?!\1).)*\1|[\w$]+|\S/g;
/** The text of a template, from a backtick or a closing brace to the next substitution or the end. */
const TEMPLATE_TEXT = /.(?:\\[^]|[^\\])*?(?:`|\$\{|$)/y;

/** The tokens of `code`, less what printing may change: space, comments and semicolons. A misread token only fails to match. */
export function tokensOf(code: string): Token[] {
  const tokens: Token[] = [];
  const braces: ("code" | "template")[] = [];
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(code));) {
    let [text] = match;
    if (text === "{") braces.push("code");
    if (text === "`" || (text === "}" && braces.pop() === "template")) {
      TEMPLATE_TEXT.lastIndex = match.index;
      text = TEMPLATE_TEXT.exec(code)?.[0] ?? text;
      if (text.endsWith("${")) braces.push("template");
    }
    TOKEN.lastIndex = match.index + text.length;
    if (!/^(;|\/[/*])/.test(text)) tokens.push({ text, start: match.index, end: TOKEN.lastIndex });
  }
  return tokens;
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
