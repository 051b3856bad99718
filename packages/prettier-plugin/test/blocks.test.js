const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { format } = require("./support");

const read = (name) => readFileSync(join(__dirname, "fixtures", name), "utf8");

test.each(["babel", "typescript", "acorn", "flow"])("layout, with the %s parser", async (parser) => {
  expect(await format(read("blocks.input.js"), { parser })).toBe(read("blocks.output.js"));
});

test("types on a binding and on a context function", async () => {
  const source = "export default @m function f<T>(a: T): T {\n  const [b]: T[] =* a;\n  return b;\n}\n";
  expect(await format(source, { parser: "typescript" })).toBe(source);
});

test("a range inside a block", async () => {
  const source =
    "@m function f(){\nconst a=*x and b=*y\nfor(const c of a and d of b){yield*c}\ndo*a|>in @m{return* %}\n}\n";
  const formatted = await format(source, {
    rangeStart: source.indexOf("const"),
    rangeEnd: source.indexOf("\nfor"),
  });
  expect(formatted).toBe(source.replace("a=*x and b=*y", "a =* x and b =* y;"));
});

test("an ignored statement stays as it is", async () => {
  const source =
    "in @m {\n  // prettier-ignore\n  const a=*x   and b=*y;\n  // prettier-ignore\n  do*  a;\n};\n";
  expect(await format(source)).toBe(source);
});

test("a refused block is an error with its place", async () => {
  await expect(format("in @m {\n  var a;\n};")).rejects.toThrow(/cannot declare a `var`.*\(2:3\)/);
});
