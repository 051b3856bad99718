// Options that move positions or change the tree must not change what a program compiles to.
const { compile, compileError, execute } = require("./support/compile");
const { cases, validCases } = require("./support/conformance");

const PARSER_OPTIONS = [
  { startLine: 7 },
  { startColumn: 4 },
  { startIndex: 100 },
  { startLine: 3, startColumn: 9, startIndex: 50 },
  { tokens: true, ranges: true },
];

/** These change the output's text, so only a run can compare it. */
const LAYOUTS = [
  { parserOpts: { attachComment: false } },
  { parserOpts: { createParenthesizedExpressions: true } },
  { retainLines: true },
  { compact: true },
];

test.each(validCases)("$name", async ({ source, ts, jsx, decorators }) => {
  const build = (config) => compile(source, { ts, jsx, decorators, ...config });
  const expected = build({});
  for (const parserOpts of PARSER_OPTIONS) {
    expect([parserOpts, build({ parserOpts })]).toEqual([parserOpts, expected]);
  }
  for (const config of LAYOUTS) await execute(build(config));
});

test.each(cases.filter(({ errorLine }) => errorLine))("$name is still refused", ({ source, ...dialect }) => {
  const { ts, jsx, decorators } = dialect;
  const reason = (config) =>
    /: (.*?) \(\d+:\d+\)/.exec(compileError(source, { ts, jsx, decorators, ...config }))[1];
  for (const config of [...PARSER_OPTIONS.map((parserOpts) => ({ parserOpts })), ...LAYOUTS]) {
    expect(reason(config)).toBe(reason({}));
  }
});
