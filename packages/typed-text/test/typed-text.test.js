const ts = require("typescript");
const { typedText } = require("@pipe-adverbs/typed-text");
const { cases } = require("../../../test/support/conformance");

const typedFile = (name, source) => typedText(name, source, { topicToken: "%" });
function wholeText(source) {
  const { failure, text } = typedFile("a.ts", source);
  expect(failure).toBeUndefined();
  return text;
}
const parse = (name, text) => ts.createSourceFile(name, text, ts.ScriptTarget.Latest);

test.each(cases.filter(({ errorLine }) => !errorLine))(
  "writes $name as valid code",
  ({ filename, source }) => {
    const typed = typedFile(filename, `${source}\n1 |> %;`);
    expect([typed.failure, typed.syntaxErrors([])]).toEqual([undefined, []]);
    expect(parse(filename, typed.text).parseDiagnostics).toEqual([]);
  },
);

test.each([
  ["steps", (inner) => `f(${inner}) |> g(%, %) |@maybe> %.a |> h(%)`],
  ["tests of maybe", (inner) => `(x |@maybe> %.a |> f(%, ${inner})) ? 1 : 2`],
  ["comparisons", (inner) => `(x |@maybe> %.a) === (${inner})`],
  ["the tests of loops", (inner) => `in @own { while (${inner}) yield 1; }`],
  ["the inputs of blocks", (inner) => `in @maybe { const a =* ${inner}; return a; }`],
])("the text does not double with each level of %s", (_, wrap) => {
  const nested = (depth) => (depth === 0 ? "x" : wrap(nested(depth - 1)));
  const size = (depth) => wholeText(nested(depth)).length;
  expect(size(12) / size(6)).toBeLessThan(8);
});

test.each([
  ["a tested chain of maybe", (n) => `if (x${" |@maybe> %.a".repeat(n)}) f();`],
  [
    "a chain of maybe that is compared with undefined",
    (n) => `if ((x${" |@maybe> %.a".repeat(n)}) !== undefined) f();`,
  ],
  ["a chain of steps with two topics", (n) => `x${" |> %.a |> (% && %.b)".repeat(n / 4)};`],
  ["a switch", (n) => `switch (x |@maybe> %.a) { ${"case 1: break; ".repeat(n)} default: f(); }`],
])("the paths that TypeScript narrows grow in proportion to %s", (_, write) => {
  const reads = (n) => wholeText(write(n)).split(".a").length;
  expect(reads(144) / reads(72)).toBeLessThan(2.2);
});

test.each([
  'f((u) => (u |@maybe> %.a) === "b");',
  "f((u) => typeof (u |@maybe: { a }> a) !== b);",
  "f(async (u) => null != (u |@maybe> await %.a));",
  "class A { a = (u |@maybe> %.a) instanceof B; static accessor b = (u |@maybe: c> c.a) === undefined; }",
])("writes a test that is all of its frame: %s", (source) => {
  expect(parse("a.ts", wholeText(source)).parseDiagnostics).toEqual([]);
});

test("a pattern may hide the name of a tested step", () => {
  const source = "if (x |@maybe: a> 8 |@maybe: { length: a = % }> a) f();";
  expect(parse("a.ts", wholeText(source)).parseDiagnostics).toEqual([]);
});

test.each([
  ["a required adverb", 'const { maybe: m } = require("pipe-adverbs/runtime");', "m"],
  ["an import with =", 'import all = require("pipe-adverbs/runtime");', "all.maybe"],
  [
    "an alias from a namespace",
    'import * as all from "pipe-adverbs/runtime"; const { maybe: m } = all;',
    "m",
  ],
])("%s is the built-in one, and narrows", (_, head, adverb) => {
  expect(wholeText(`${head} if (user |@${adverb}> %.name) f();`)).toContain("(user )?.name");
});

test("maps a node to its twin and back, and words a diagnostic for the source", () => {
  const source = "user |@own> %.name;";
  const typed = typedFile("a.ts", source);
  const topic = { start: source.indexOf("%"), end: source.indexOf("%") + 1 };
  const twin = typed.toTyped(topic);
  expect(typed.toSource(twin)).toEqual(topic);
  const message = `'${typed.text.slice(twin.start, twin.end)}' is possibly 'null'.`;
  expect(typed.typeErrors([{ ...twin, code: 18047, message, origin: "host" }])).toEqual([
    { ...topic, code: 18047, message: "'%' is possibly 'null'.", origin: "host" },
  ]);
});

test("where it gives up, the text is valid and keeps the names that the pipelines use", () => {
  const source = `let a = 1\nfirst${" |@maybe: b> f(b)".repeat(150)} |> last(%)\nin @own { const c =* inBlock; }\nexport @own function g(d = 1 |> %) { return* inFunction; }`;
  const { failure, text } = typedFile("a.ts", source);
  expect(source.slice(failure.start, failure.end)).toBe("|@maybe: b>");
  expect(parse("a.ts", text).parseDiagnostics).toEqual([]);
  expect(text).toMatch(/first[^]*last[^]*inBlock[^]*inFunction/);
});

test("a file that TypeScript can read is left alone", () => {
  expect(typedFile("a.ts", 'import { Adverb } from "x"; f(Adverb, "a |> b"); // |@c>')).toBeUndefined();
});
