const fc = require("fast-check");
const ts = require("typescript");
const { typedText } = require("@pipe-adverbs/typed-text");
const { print } = require("../../../test/property/print");
const { programs } = require("../../../test/property/programs");
const { print: printBlock } = require("../../../test/property/blocks/print");
const { blocks } = require("../../../test/property/blocks/programs");
const { cases } = require("../../../test/support/conformance");

const typedFile = (name, source) => typedText(name, source, { topicToken: "%" });
const parse = (name, text) => ts.createSourceFile(name, text, ts.ScriptTarget.Latest);

test.each(cases.filter(({ errorLine }) => !errorLine))(
  "lowers $name to valid code",
  ({ filename, source }) => {
    const typed = typedFile(filename, `${source}\n1 |> %;`);
    expect(typed.syntaxErrors([])).toEqual([]);
    expect(parse(filename, typed.text).parseDiagnostics).toEqual([]);
  },
);

test("lowers generated programs to valid code", () => {
  const isValid = fc.property(programs, (program) => {
    const { text } = typedFile("a.ts", `${print(program)}\n1 |> %;`);
    expect(parse("a.ts", text).parseDiagnostics).toEqual([]);
  });
  fc.assert(isValid, { seed: 1, numRuns: 200 });
});

test.each([
  ["own", ["await", "return", "yield"]],
  ["maybe", ["return"]],
  ["AsyncIterator", ["await", "yield"]],
])("lowers generated blocks under %s to valid code", (modifier, operations) => {
  const isValid = fc.property(blocks(operations), (program) => {
    const typed = typedFile("a.ts", printBlock(program, modifier));
    expect([typed.syntaxErrors([]), parse("a.ts", typed.text).parseDiagnostics]).toEqual([[], []]);
  });
  fc.assert(isValid, { seed: 1, numRuns: 100 });
});

test.each([
  ["steps", (inner) => `f(${inner}) |> g(%, %) |@maybe> %.a |> h(%)`],
  ["tests of maybe", (inner) => `(x |@maybe> %.a |> f(%, ${inner})) ? 1 : 2`],
  ["comparisons", (inner) => `(x |@maybe> %.a) === (${inner})`],
  ["the tests of loops", (inner) => `in @own { while (${inner}) yield 1; }`],
  ["the inputs of blocks", (inner) => `in @maybe { const a =* ${inner}; return a; }`],
])("the text does not double with each level of %s", (_, wrap) => {
  const nested = (depth) => (depth === 0 ? "x" : wrap(nested(depth - 1)));
  const size = (depth) => typedFile("a.ts", nested(depth)).text.length;
  expect(size(12) / size(6)).toBeLessThan(8);
});

const LINES = [
  "const x = user |@Adverb.maybe: { tags }> tags |@take(2): tag> f(%.length, [tag]) |> `${%}`;",
  'list |@each> % > 1 ? [{ a: "b" }] : [] |> await g(%, (y) => y);',
  "if (a.b(1, 'c')) { d[0] = e; }",
  "function f<T>(a: T, { b }: B): void {}",
  'const v = <p id="a" on={b} />;',
];
const NEXT_LINES = ["const after = 2 |> %;", "if (z) {} else {}\nconst after = 2 |> %;"];

describe.each(NEXT_LINES)("above %j", (next) => {
  test.each(LINES)("the other pipelines stay lowered at every keystroke of %s", (line) => {
    const broken = [...line]
      .map((_, length) => line.slice(0, length))
      .filter((typed) => {
        const text = typedFile("a.tsx", `const before = 1 |> %;\n${typed}\n${next}\n`)?.text;
        return !text || text.includes("1 |>") || text.includes("2 |>");
      });
    expect(broken).toEqual([]);
  });
});

const BLOCK_LINES = [
  "const a =* b.c and { d } =* e(1);",
  "for (const a of b and c of d) { yield* a.b; }",
  "try { const x = await e.f; } catch (f) { return* f; }",
  "if (a.b) do* f(x); else return x |> %.a;",
];

describe.each(["maybe", "own"])("in a block under %s", (modifier) => {
  test.each(BLOCK_LINES)("the other lines stay lowered at every keystroke of %s", (line) => {
    const broken = [...line]
      .map((_, length) => line.slice(0, length))
      .filter((typed) => {
        const source = `in @${modifier} {\n  const q =* 1 |> %;\n  ${typed}\n  return 2 |> %;\n};\n`;
        return /q =\*|[12] \|>/.test(typedFile("a.ts", source).text);
      });
    expect(broken).toEqual([]);
  });
});

test("a file that TypeScript can read is left alone", () => {
  expect(typedFile("a.ts", 'import { Adverb } from "x"; f(Adverb, "a |> b"); // |@c>')).toBeUndefined();
});
