const { typedText } = require("@pipe-adverbs/typed-text");

const typedFile = (name, source) => typedText(name, source, { topicToken: "%" });

const LINES = [
  "const x = user |@Adverb.maybe: { tags }> tags |@take(2): tag> f(%.length, [tag]) |> `${%}`;",
  'list |@each> % > 1 ? [{ a: "b" }] : [] |> await g(%, (y) => y);',
  "if (a.b(1, 'c')) { d[0] = e; }",
  "function f<T>(a: T, { b }: B): void {}",
  'const v = <p id="a" on={b} />;',
];
const NEXT_LINES = ["const after = 2 |> %;", "if (z) {} else {}\nconst after = 2 |> %;"];

describe.each(NEXT_LINES)("above %j", (next) => {
  test.each(LINES)("the other pipelines keep their typed text at every keystroke of %s", (line) => {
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
  test.each(BLOCK_LINES)("the other lines keep their typed text at every keystroke of %s", (line) => {
    const broken = [...line]
      .map((_, length) => line.slice(0, length))
      .filter((typed) => {
        const source = `in @${modifier} {\n  const q =* 1 |> %;\n  ${typed}\n  return 2 |> %;\n};\n`;
        return /q =\*|[12] \|>/.test(typedFile("a.ts", source).text);
      });
    expect(broken).toEqual([]);
  });
});
