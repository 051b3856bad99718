// The lines of a comment that starts its line. One that ends before more code on the same line does not count.
const INSIDE = String.raw`((?!\*/).)*`;
const COMMENT_LINES = new RegExp(
  String.raw`^[ \t]*(//.*|/\*${INSIDE}(\r?\n[ \t]*\*(?!/)${INSIDE})*(\*/)?)$`,
  "gm",
);

/**
 * A quick test for syntax that needs slower treatment. It passes over plain comments, since JSDoc is full of
 * decorators and keywords to a pattern. A match in a string or another comment costs only time.
 */
export function mayMatch(pattern: RegExp, code: string): boolean {
  return pattern.test(code.replace(COMMENT_LINES, ""));
}
