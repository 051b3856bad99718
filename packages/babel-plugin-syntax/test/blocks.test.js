const babel = require("@babel/core");
const { generate } = require("@babel/generator");
const { parse } = require("@pipe-adverbs/parser");
const { compile, transform } = require("../../../test/support/compile");

const SYNTAX = "@pipe-adverbs/syntax";
const reprint = (source, ...plugins) => transform(source, { plugins: [SYNTAX, ...plugins] });
const codemod = (visitor) => () => ({ visitor });
const lines = (...text) => text.join("\n");

const STABLE = [
  "x = in @m {}.a + in @a.b(1) {};",
  "x |> in @(%) {};",
  "in @(in @m {}) {};",
  lines(
    "in @m {",
    "  const a =* x |> f(%) and {",
    "    b",
    "  } =* y ? 1 : 2;",
    "  do* a ?? b;",
    "  return* (a, b);",
    "};",
  ),
  lines("in @m {", "  for (let a of t`x` and [b] of y) yield a;", "  if (a) do* 1;else return* 2;", "};"),
  lines("// a", "@m function f() {", "  // b", "  do* 1; // c", "  await 2;", "}"),
  lines("export @m function f() {}", "export default @(a ?? b) function () {}"),
  lines("@m function f(a) {", "  const a = 1;", "}"),
  "f(@m function () {}, (@m function () {})());",
];

test.each(STABLE)("%j prints as it was", (source) => {
  expect(reprint(source)).toBe(source);
});

test.each(STABLE)("%j prints as it was with Babel's generator alone", (source) => {
  expect(generate(babel.parseSync(source, { configFile: false, plugins: [SYNTAX] })).code).toBe(source);
});

test("a codemod's rename reaches modifiers, and respects the names of a block", () => {
  const rename = codemod({ Program: (path) => path.scope.rename("a", "b") });
  const source =
    "let a; in @a { for (const c of x and a of y) yield a; do* a; }; @a function f() { const a =* 1; return a; }";
  expect(reprint(source, rename).replace(/\s+/g, " ")).toBe(
    "let b; in @b { for (const c of x and a of y) yield a; do* b; }; @b function f() { const a =* 1; return a; }",
  );
});

test("a codemod's copy of a statement keeps its star", () => {
  const twice = codemod({
    Program: (path) => void path.node.body.push(babel.types.cloneNode(path.node.body[0])),
  });
  const block = lines("in @m {", "  const a =* 1;", "  return* a;", "};");
  expect(reprint(block, twice)).toBe(lines(block, block));
});

test("stripping types keeps an import that only a modifier uses", () => {
  const printed = transform('import { m } from "m";\n@m function f<T>(): T { const a: T =* b!; }', {
    filename: "a.ts",
    plugins: [SYNTAX],
    presets: ["@babel/preset-typescript"],
  });
  expect(printed).toBe(lines('import { m } from "m";', "@m function f() {", "  const a =* b;", "}"));
});

test("a block that another plugin has taken apart is refused", () => {
  const config = { plugins: [SYNTAX], presets: [["@babel/preset-env", { targets: "ie 11" }]] };
  expect(() => transform("in @m { const a =* 1; };", config)).toThrow("list pipe-adverbs/babel");
});

describe("a copy of the parser's tree", () => {
  const source = "x |@a: n> in @m { do* n; };";
  const print = (file) =>
    babel.transformFromAstSync(file, undefined, { configFile: false, plugins: [SYNTAX] }).code;

  test("is whole when structuredClone makes it", () => {
    expect(print(structuredClone(parse(source)))).toBe(reprint(source));
  });

  test("is refused when cloneNode has dropped an adverb", () => {
    expect(() => print(babel.types.cloneNode(parse("x |@a> %")))).toThrow("structuredClone");
  });
});

test("the transform takes over a block that the syntax plugin has seen first", () => {
  const source = "@m function f() { for (const a of x and b of y) do* a; const c =* 1; return* c; }";
  expect(transform(source, { plugins: [SYNTAX, "@pipe-adverbs/transform"] })).toBe(compile(source));
});

test("a block's var is its own to Babel's scopes, and is printed as it was", () => {
  const source = `const a = 1;
f(in @maybe {
  var a: number = 2,
    b;
  var c =* a;
  for (var d = ("a" in b);;) for (var e in b);
});`;
  const config = { configFile: false, parserOpts: { plugins: ["typescript"] } };
  const { code } = babel.transformSync(source, { ...config, plugins: ["@pipe-adverbs/syntax"] });
  expect(code.replace(/\s+/g, " ")).toBe(source.replace(/\s+/g, " "));
});
