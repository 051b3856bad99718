const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { blockPlacements } = require("../../stand-in/test/placements");
const { expectCommentsKept, expectFaithful, format, meaningOf } = require("./support");

const read = (name) => readFileSync(join(__dirname, "fixtures", name), "utf8");

test.each(["babel", "typescript", "acorn", "flow"])("layout, with the %s parser", async (parser) => {
  expect(await format(read("blocks.input.js"), { parser })).toBe(read("blocks.output.js"));
});

test.each([{ parser: "babel" }, { parser: "typescript", filepath: "case.tsx", printWidth: 20, semi: false }])(
  "blocks in every position, with %j",
  (options) => expectFaithful(blockPlacements({ typescript: "filepath" in options }).join("\n"), options),
);

test("types on a binding and on a context function", async () => {
  const source = "export default @m function f<T>(a: T): T {\n  const [b]: T[] =* a;\n  return b;\n}\n";
  expect(await format(source, { parser: "typescript" })).toBe(source);
});

test.each([
  "v = ·in ·@·m.n ·{ ·const a ·=* ·x ·and ·b ·=* ·y·; ·do* ·a·; ·return* ·b; ·}·;",
  "in @m ·{·}; in @(·a ?? b·) ·{ yield* a; yield·; };",
  "in @m { for (·const a ·of ·x ·and ·b ·of ·y) ·{ yield a; } };",
  "·@·m(·a) ·function ·f(b) { ·return b; } v = @m ·function () {};",
])("a comment at each · of %s", expectCommentsKept);

test("a range of any extent keeps the meaning", async () => {
  const source =
    "@m function f(){\nconst a=*x and b=*y\nfor(const c of a and d of b){yield*c}\ndo*a|>in @m{return* %}\n}\n";
  const formatted = await format(source, {
    rangeStart: source.indexOf("const"),
    rangeEnd: source.indexOf("\nfor"),
  });
  expect(formatted).toBe(source.replace("a=*x and b=*y", "a =* x and b =* y;"));
  for (let rangeStart = 0; rangeStart < source.length; rangeStart++) {
    for (let rangeEnd = rangeStart + 1; rangeEnd <= source.length; rangeEnd += 11) {
      expect(meaningOf(await format(source, { rangeStart, rangeEnd }))).toEqual(meaningOf(source));
    }
  }
});

test("an ignored statement stays as it is", async () => {
  const source =
    "in @m {\n  // prettier-ignore\n  const a=*x   and b=*y;\n  // prettier-ignore\n  do*  a;\n};\n";
  expect(await format(source)).toBe(source);
});

test("a refused block is an error with its place", async () => {
  await expect(format("in @m {\n  var a;\n};")).rejects.toThrow(/cannot declare a `var`.*\(2:3\)/);
});
