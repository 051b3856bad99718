const js = require("@eslint/js");
const pipes = require("@pipe-adverbs/eslint-plugin");
const { Linter } = require("eslint");
const { cases } = require("../../../test/support/conformance");
const { MAX_DEPTH } = require("../../parser/dist/depth");
const { FILENAME, lint, reports, turnOn } = require("./support");

const IMPORTS = 'import { filter, find } from "pipe-adverbs/runtime";';
const globals = { x: "readonly", f: "readonly" };
const RECOMMENDED = [js.configs.recommended, { languageOptions: { globals } }];

test.each([
  ["x |@maybe: n> f(n) |> f(%, n);", []],
  ["n |@f(n): n> n; n;", ["no-undef: n", "no-undef: n", "no-undef: n"]],
  ["(x |@maybe: n> n) |> f(%, n);", ["no-undef: n"]],
  ["x |@maybe: n> 1;", ["no-unused-vars: n"]],
  ["x |@maybe: { a, b = a, c: [d] }> b;", ["no-unused-vars: d"]],
  ["const n = 1; x |@maybe: n> n;", ["no-unused-vars: n"]],
  ["x |@maybe: a> 1 |@maybe: a> a;", ["no-unused-vars: a"]],
  ["import { m } from 'm'; x |@m> %;", []],
  ["x |@Adverb.maybe> % |@(awaiting)> % |@f(Adverb)> %;", []],
  ["x |@mabye> % |@each.call> maybe(%);", ["no-undef: mabye", "no-undef: each", "no-undef: maybe"]],
  ["import { maybe } from 'm'; x |@maybe> %;", []],
  ["export async function* g() { return x |@maybe: n> (yield await n) |@maybe: m> await m; }", []],
  ["export class A extends f { *g() { x |@maybe: n> (yield super.g(n, arguments)); } }", []],
  ["export class A extends f { constructor() { x |@null: n> super(n); } }", []],
  ["export class A extends (x |> f(%)) { constructor() { super(); } }", []],
  ["x |> class extends % { constructor() { super(); } };", []],
  ["export class A { #m; g() { return x |@this.#m> %; } }", []],
  ["f((x |> f(%)) ?? 0, (x |> %) === null, !(x |> %) && 1); if (x |> %) f();", []],
  ["x |> delete %;", []],
  ["let last = 0; x |@maybe> (last = %); f(last);", []],
  ["let last; x |@f> (f(last), (last = %));", []],
  ["let k = 1; const all = x |@each> [% * k]; k = 2; f(all);", []],
  ["let v = 0; v = x |@maybe> %; f(v);", ["no-useless-assignment: v"]],
  ["let v; x |@maybe> (v = %);", ["no-unused-vars: v"]],
  ["'😀';\r\nx |> `😀${%}`\r\n  |@maybe: n> f(n, missing);", ["no-undef: missing"]],
])("%s", (source, expected) => {
  expect(reports(source, RECOMMENDED)).toEqual(expected);
});

test.each([
  ["no-unused-expressions", "x |> f(%);", []],
  ["no-throw-literal", "throw x |> f(%);", []],
  ["prefer-promise-reject-errors", "x |> Promise.reject(%); Promise.reject(x |> f(%));", []],
  ["require-await", "async function g() { x |@maybe: n> await n; }", []],
  ["no-shadow", "let n; x |@maybe: n> n;", ["no-shadow: n"]],
  [
    "no-loop-func",
    "for (var i; ; i++) f(x |@each> [%] |@each> [i, %]);",
    ["no-loop-func: [%] |@each> [i, %]"],
  ],
  ["no-loop-func", "for (var i; ; i++) f(x |@maybe> % |@f: n> n + i);", ["no-loop-func: n> n + i"]],
  ["no-loop-func", "for (var i; ; i++) f(i |@each> [%], x |> % + i, x |@maybe> % + i);", []],
  ["no-loop-func", `${IMPORTS} for (var i; ; i++) f(x |@filter> % > i, x |@find> % > i);`, []],
  ["no-loop-func", "for (let i; ; i++) f(x |@each> [% + i]);", []],
  ["no-use-before-define", "const a = x |> % + a;", ["no-use-before-define: a"]],
  ["no-use-before-define", "const a = x |@each> [%, a];", []],
  ["no-bitwise", "x |@maybe> % | 1;", ["no-bitwise: % | 1"]],
])("%s on %s", (rule, source, expected) => {
  expect(reports(source, turnOn(rule))).toEqual(expected);
});

test("selectors find each part of a pipeline", () => {
  const rules = { "no-restricted-syntax": ["error", "PipeExpression", "PipeNamedBody", "TopicReference"] };
  const found = reports("(a) |@m: n> (b) |> (%);", { rules }).map((text) => text.split(/: (.*)/)[1]);
  expect(found).toEqual(["(a) |@m: n> (b) |> (%)", "n> (b) |> (%)", "(b) |> (%)", "%"]);
});

test.each(["^", "^^", "@@", "#"])("the topic token %s", (topicToken) => {
  const config = { languageOptions: { parserOptions: { topicToken } } };
  const source = `x |@maybe> f(${topicToken} % 2, missing);`;
  expect(reports(source, [...RECOMMENDED, config])).toEqual(["no-undef: missing"]);
});

test("the longest pipeline that the parser allows", () => {
  expect(lint(`x${" |@maybe: n> f(n)".repeat(MAX_DEPTH)};`, RECOMMENDED)).toEqual([]);
});

test("a comment between steps disables a rule", () => {
  const source = "x\n// eslint-disable-next-line no-undef\n|> a(%)\n|> b(%);";
  expect(reports(source, RECOMMENDED)).toEqual(["no-undef: b"]);
});

test("a script's own `maybe` is used by a step", () => {
  const script = { languageOptions: { sourceType: "script" } };
  expect(
    lint("var maybe = f; with (x) x |@maybe> %;", [turnOn("no-unused-vars"), script], "case.js"),
  ).toEqual([]);
});

test("CommonJS may return at the top", () => {
  expect(lint("return x |@maybe: n> require(n);", RECOMMENDED, "case.cjs")).toEqual([]);
});

test.each([...(FILENAME === "case.js" ? [FILENAME] : []), `${FILENAME}x`])("JSX in %s", (filename) => {
  expect(reports("x |@maybe: Tag> <Tag>a |@b {%}{c}</Tag>;", RECOMMENDED, filename)).toEqual(["no-undef: c"]);
});

test("a file without pipes gets the reports that it would without the plugin", () => {
  const source = "var a = '|>', b = c |d;\nif (a == 1) { debugger }";
  const expected = new Linter().verify(source, js.configs.all);
  expect(expected.length).toBeGreaterThan(5);
  expect(lint(source, js.configs.all, "case.js")).toEqual(expected);
});

describe("errors", () => {
  // Only the compiler refuses an assignment to a step's name.
  const syntaxErrors = cases.filter(
    ({ errorLine, name }) => errorLine && !name.includes("assigning to the name"),
  );

  test.each(syntaxErrors)("$name", ({ source, filename, errorLine }) => {
    expect(lint(source, [], filename)).toMatchObject([{ fatal: true, line: errorLine }]);
  });

  test("one that only the host finds has its place in the source", () => {
    const source = "let a; x |@maybe: n> % |> f(%); let a;";
    expect(lint(source, [], "case.js")).toMatchObject([
      { fatal: true, line: 1, column: source.lastIndexOf("a") + 1 },
    ]);
  });

  test("a pipeline that is too deep for the host is refused at its start", () => {
    const hostParser = {
      parse: function recurse() {
        return 1 + recurse();
      },
    };
    const source = "a |> f(%);\nconst b = x |@m> % |@m> %;";
    expect(reports(source, { languageOptions: { parserOptions: { hostParser } } })).toEqual([
      expect.stringMatching(/^2:11 .* nests too deeply/),
    ]);
  });

  test("an unknown topic token", () => {
    expect(() => pipes.parser.parseForESLint("", { topicToken: "_" })).toThrow('must be one of "%", "^"');
  });
});
