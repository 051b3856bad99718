// Tells most files without our syntax from the rest, with no parse. Decorators and JSDoc tags are common,
// so an `@` alone proves nothing: what counts is what follows the modifier that it might start.

const GAP = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const NAME = /#?(?:[$\p{ID_Continue}\u200c\u200d]|\\u\{?[\da-fA-F]+\}?)+/uy;
const FUNCTION = /(?:export\s+(?:default\s+)?)?(?:async\s+)?function\b[\s*]*(?:[^\s(<]+\s*)?[(</]/y;
const STRING = /"(?:[^"\\\n]|\\\r?[^])*"|'(?:[^'\\\n]|\\\r?[^])*'/y;
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*/y;
const WORDS_IN_LINE_COMMENT = /^[ \t]*\/\/[\w \t.,:;()@/-]*$/;

/** An operation outside a block is an error, but only our parser can explain it. */
const STRAY_OPERATION =
  /(?:^|[;{})]|\belse)[ \t]*(?:(?:const|let) [^=\n"'`/]+=\*|(?:do|return)\*(?![*/]))|[\w$}\]>] =\* /m;

/** `in`, or what may stand before a block whose `in` was forgotten. */
const BEFORE_BLOCK = /\bin(?=\s*[/@])|(?:=>?|return) (?=@)/g;

/** What a scan gives in place of an offset. */
const NOT_CODE = -1;
const UNSURE = -2;

/** Matches all that `mayContainPipes` accepts, and more. It is for hosts that filter files by a pattern. */
export const MAY_CONTAIN_PIPES =
  /\|[>@]|\bin\s*[/@]|^[^@]*@[\s\S]*function|(?:=|do|return)\*|(?:=>?|return) @/;

/** Whether the text may hold a pipe or a context block. Only a `false` is certain. */
export function mayContainPipes(code: string): boolean {
  return code.includes("|>") || code.includes("|@") || mayContainBlocks(code);
}

export function mayContainBlocks(code: string): boolean {
  if (/(?:=|do|return)\*/.test(code) && STRAY_OPERATION.test(code)) return true;
  if (!code.includes("@")) return false;

  for (const { index, 0: before } of code.matchAll(BEFORE_BLOCK)) {
    const at = skip(GAP, code, index + before.length);
    const end = code[at] === "@" ? endOfModifier(code, at) : NOT_CODE;
    if (end === UNSURE || code[end] === "{" || code.startsWith("=>", end)) return true;
  }
  const lastFunction = code.lastIndexOf("function");
  for (let at = code.indexOf("@"); at >= 0 && at < lastFunction; at = code.indexOf("@", at + 1)) {
    const end = endOfModifier(code, at);
    const mayBeFunction = end === UNSURE || (end !== NOT_CODE && skip(FUNCTION, code, end) > end);
    if (mayBeFunction && !WORDS_IN_LINE_COMMENT.test(code.slice(code.lastIndexOf("\n", at) + 1, at)))
      return true;
  }
  return false;
}

function skip(pattern: RegExp, code: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(code) ? pattern.lastIndex : offset;
}

/** The offset of the token after the names and calls that follow an `@`. */
function endOfModifier(code: string, at: number): number {
  let offset = at;
  do {
    const start = code[offset] === "(" ? offset : skip(GAP, code, offset + 1);
    const end = code[start] === "(" ? endOfBrackets(code, start) : skip(NAME, code, start);
    if (end <= start) return end === UNSURE ? UNSURE : NOT_CODE;
    offset = skip(GAP, code, end);
  } while (code[offset] === "." || code[offset] === "(");
  return offset;
}

/** Gives up where a regular expression or JSX may start, since only a parser can tell where those end. */
function endOfBrackets(code: string, start: number): number {
  const open: string[] = [];
  for (let offset = start; offset < code.length; offset = skip(GAP, code, offset)) {
    const char = code[offset];
    if (char === '"' || char === "'") {
      const end = skip(STRING, code, offset);
      if (end === offset) return NOT_CODE;
      offset = end;
      continue;
    }
    if (char === "/") return code[offset - 1] === "*" ? NOT_CODE : UNSURE;
    if (char === "<" && !/\w/.test(code[offset - 1])) return UNSURE;
    offset++;
    if (char === "(" || char === "{") open.push(char);
    const closed = char === ")" || char === "}" ? open.pop() : undefined;
    if (open.length === 0) return offset;
    if (char === "`" || closed === "${") {
      offset = skip(TEMPLATE_TEXT, code, offset);
      if (code[offset] === "$") open.push("${");
      offset += code[offset] === "$" ? 2 : 1;
    }
  }
  return NOT_CODE;
}
