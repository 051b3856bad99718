const babel = require("@babel/core");
const { generate } = require("@babel/generator");
const { transform } = require("../../../test/support/compile");

const SYNTAX = "@pipe-adverbs/syntax";
const reprint = (source, ...plugins) => transform(source, { plugins: [SYNTAX, ...plugins] });
const codemod = (visitor) => () => ({ visitor });

const STABLE = [
  "x |> f(%) |@a.b(1).c> % |@this.a:> 1 |@null: n> n;",
  "x |@(a[0]): [b, c = 1]> b;",
  "x |@(a?.b)> % |@(a ?? b)> %;",
  "x |> (y |@(%)> %) |@(% |> %.a)> %;",
  "(x |> f(%)) ? 1 : 2;",
  "(x |> f(%)) ?? (y |@a> %) + 1;",
  "(x |@a> %) |> f(%);",
  "(x |> %.a)();",
  "x |@a> (c ? [%] : []) |@b> (() => %);",
];

test.each(STABLE)("%s prints as it was", (source) => {
  expect(reprint(source)).toBe(source);
});

test.each(STABLE)("%s prints as it was with Babel's generator alone", (source) => {
  expect(generate(babel.parseSync(source, { configFile: false, plugins: [SYNTAX] })).code).toBe(source);
});

test.each([
  { startColumn: 4 },
  { startIndex: 40 },
  { startLine: 3, startColumn: 2, startIndex: 90 },
  { tokens: true, ranges: true, attachComment: false },
  { createParenthesizedExpressions: true },
])("parserOpts %j change neither the print nor the adverb's text", (parserOpts) => {
  const source = "xs |@(a ?? b)> %.a |> f(%);";
  const config = { configFile: false, plugins: [SYNTAX], parserOpts };
  const file = babel.parseSync(source, config);
  expect([generate(file).code, transform(source, config)]).toEqual([source, source]);
  expect(file.program.body[0].expression.extra.adverbText).toBe("a ?? b");
});

test("comments in and around an operator stay, and hide nothing", () => {
  const printed = reprint("x /* a */ |@ b /* c */ : n // d\n > /* e */ n;");
  expect(printed.match(/\/[*/] \w/g)).toEqual(["/* a", "/* c", "// d", "/* e"]);
  expect(transform(printed, { plugins: [SYNTAX], comments: false })).toMatch(/^x \|@b: n\s*> n;$/);
});

test("it prints the chosen topic", () => {
  expect(transform("x |@a> ^^ % 2;", { plugins: [[SYNTAX, { topicToken: "^^" }]] })).toBe("x |@a> ^^ % 2;");
});

test("a codemod's rename reaches adverbs, and respects a step's name", () => {
  const rename = codemod({ Program: (path) => path.scope.rename("a", "b") });
  expect(reprint("let a;\na |@a> a(%) |@a: a> a;", rename)).toBe("let b;\nb |@b> b(%) |@b: a> a;");
});

test("a pipe that a codemod moves gets its parentheses", () => {
  const inline = codemod({ CallExpression: (path) => void path.replaceWith(path.node.arguments[0]) });
  expect(reprint("f(x |@a> %) + 1;", inline)).toBe("(x |@a> %) + 1;");
});

test("stripping types keeps an import that only an adverb uses", () => {
  const source = 'import { a } from "a";\n(x as T |@(a<T>): n> n!) as T;';
  const printed = transform(source, {
    filename: "a.ts",
    plugins: [SYNTAX],
    presets: ["@babel/preset-typescript"],
  });
  expect(printed).toBe('import { a } from "a";\n(x |@a: n> n);');
});

test("a step that another plugin has taken apart is refused", () => {
  const pipes = ["@babel/plugin-proposal-pipeline-operator", { proposal: "hack", topicToken: "%" }];
  expect(() => reprint("x |@a> f(%);", pipes)).toThrow("list pipe-adverbs/babel");
});
