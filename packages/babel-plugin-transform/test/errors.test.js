const { compileError } = require("../../../test/support/compile");

test.each([
  ["1 |@maybe: n>\n  (n = 2)", "2:3", "`n` is read-only"],
  ["1 |@maybe: { n }>\n  (() => n++)", "2:9", "`n` is read-only"],
  ["1 |@maybe: n> n |@maybe:>\n  ([n] = [2])", "2:3", "`n` is read-only"],
  ["function* g() { p |@awaiting>\n  (yield %) }", "2:3", "|@awaiting> needs an async generator"],
  [
    "function* g() { p |@Adverb.asyncEach> % |>\n  (yield %) }",
    "2:3",
    "|@asyncEach> needs an async generator",
  ],
  ["1 |@maybe>\n  2", "2:2", "`|@maybe:>`"],
  ["1\n  |@a[0]> %", "2:5", "needs parentheses"],
])("%j is refused at %s", (source, position, advice) => {
  const message = compileError(source);
  expect(message).toContain("case.js");
  expect(message).toContain(`(${position})`);
  expect(message).toContain(advice);
  expect(message).toMatch(/> 2 \|/);
});

test("a return from a do expression cannot leave a body", () => {
  const source = "function f() { 1 |@maybe> do { return %; } }";
  expect(compileError(source, { parserOpts: { plugins: ["doExpressions"] } })).toContain(
    "cannot leave the body",
  );
});

test.each(["((n as any) = 2)", "n!++", "([n!] = [2])", "({ a: n! } = {})"])(
  "%s cannot assign to a name",
  (body) => {
    expect(compileError(`1 |@maybe: n> ${body}`, { ts: true })).toContain("`n` is read-only");
  },
);

test.each([
  ["arguments", "async () => 1 |@own: arguments> await arguments"],
  ["yield", "var yield; async () => 1 |@own> await % + yield"],
])("a script's variable named %s is refused in a body", (name, source) => {
  expect(compileError(source, { sourceType: "script" })).toContain(`\`${name}\` cannot name a variable`);
});
