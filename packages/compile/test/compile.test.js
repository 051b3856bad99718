const { TraceMap, eachMapping, originalPositionFor } = require("@jridgewell/trace-mapping");
const { compile } = require("@pipe-adverbs/compile");
const { compileForReading } = require("@pipe-adverbs/compile/internal");
const { parse } = require("@babel/parser");
const { runPlain } = require("./support");

const IMPORT = 'import { maybe } from "@pipe-adverbs/runtime";';

const codeOf = (source, options) => compile(source, options).code;

function errorOf(source, options) {
  try {
    compile(source, options);
  } catch (error) {
    return error;
  }
  throw new Error("The source compiled.");
}

test.each([
  "not even JavaScript",
  'const   a = "|>"  // x |@maybe> %\n',
  "const a = 1 |@dec class {};",
  "class Adverb {}",
  "An Adverb, in a text that is not code",
  'let a = "|>"; let a;',
])("%j comes back as it is", (source) => {
  expect(compile(source)).toEqual({ code: source, map: null });
});

test("only the pipes change", () => {
  const around = (pipeline) =>
    `const   a = 'x' ;\n\nclass A {\n\tm( b ) {\n\t\treturn  f( ${pipeline} ,'z' )\n\t}\n}\n`;
  expect(codeOf(around("b . c |@maybe> g( % ,'y' )"))).toBe(
    `${IMPORT}\n${around("maybe(b . c, (topic) => g( topic ,'y' ))")}`,
  );
});

test("a file that uses only the undeclared Adverb gets its import", () => {
  expect(codeOf("f(Adverb);")).toBe('import { Adverb } from "@pipe-adverbs/runtime";\nf(Adverb);');
});

test("options are the plugin's, and are checked", () => {
  expect(codeOf("a |@maybe> ^;", { topicToken: "^", runtime: "global" })).toBe(
    "Adverb.maybe(a, (topic) => topic);",
  );
  expect(() => compile("", { topic: "^" })).toThrow('has no option "topic"');
  expect(() => compile("", { format: "esm" })).toThrow('must be "module" or "commonjs"');
  expect(() => compile(Buffer.from(""))).toThrow("as a string");
});

describe("it reads", () => {
  test.each([
    ["a.js", "const a = <b>{1}</b>;"],
    ["a.js", "// @flow\nconst a: ?number = 1;"],
    ["a.js", 'import a from "./a.json" with { type: "json" };'],
    ["a.js", 'import a from "./a.json" assert { type: "json" };'],
    ["a.js", 'import defer * as a from "a"; { using b = a; }'],
    ["a.js", "@a export class A { @b accessor c; }"],
    ["a.js", "export { declaredElsewhere };"],
    ["a.js", "with (a) { var await = 010, package; }"],
    ["a.cjs", "if (a) return;"],
    ["a.ts", "const a = <T>(b: T) => <number>b; enum E { A }"],
    ["a.ts", "class A { constructor(@a() private b: B) {} @a.b!.c() m() {} }"],
    ["a.ts", "export @a class A { m(@b c: number) {} }"],
    ["a.ts", 'import type { A } from "a"; const A = 1; import { B } from "b"; interface B {}'],
    [
      "a.ts",
      "function f(a: 1): void; function f(a) {} namespace f { export const b = 1; } declare class C {}",
    ],
    ["a.ts", "class A {} namespace A { export let b; } enum E { A } enum E { B = 1 } declare const E2: E;"],
    ["a.cts", 'import a = require("a"); export = a;'],
    ["a.tsx", "const a = <T,>(b: T) => <i>{b satisfies T}</i>;"],
  ])("%s with %s", (filename, text) => {
    const code = codeOf(`${text}\nx |@maybe> %;`, { filename });
    expect(code.replace(/^.*\bmaybe\b.*runtime.*\n/m, "")).toBe(`${text}\nmaybe(x, (topic) => topic);`);
  });
});

test.each([
  ["module.exports = a |@maybe> %;", {}],
  ["a |@maybe> %;", { filename: "a.cjs" }],
  ["a |@maybe> %;", { sourceType: "script" }],
  ["a |@maybe> %;", { format: "commonjs" }],
])("%s with %j requires the runtime", (source, options) => {
  expect(codeOf(source, options)).toMatch(/^\w+ \{ maybe \} = require\(/);
});

test.each([
  ["typeof module |@maybe> %;", { format: "module" }],
  ["typeof module |@maybe> %;", { filename: "a.mjs" }],
  ["export default a |@maybe> %;", { format: "commonjs" }],
])("%s with %j imports the runtime", (source, options) => {
  expect(codeOf(source, options).split("\n")[0]).toBe(IMPORT);
});

test.each([
  ["\uFEFF", ""],
  ["#!/usr/bin/env node\n", ""],
  ["\uFEFF#!/usr/bin/env node\n", ""],
  ['"use client";\n', ""],
  ["/** @jsxImportSource preact */\n", ""],
  ['/// <reference types="node" />\n// @ts-nocheck\n', "// @ts-expect-error\n"],
  ["/*! Ours */\n", "/** Documents a. */\n"],
  ["// About the file.\n\n", "// About a,\n// in two lines.\n"],
])("the import goes after %j and before %j", (before, after) => {
  expect(codeOf(`${before}${after}const a = b |@maybe> %;`)).toBe(
    `${before}${IMPORT}\n${after}const a = maybe(b, (topic) => topic);`,
  );
});

test("new lines end as the file's do", () => {
  const code = codeOf("export const f = (a) =>\r\n  a // c\r\n  |> g(%)\r\n  |@maybe> %;\r\n");
  expect(code).toContain("\r\n");
  expect(code).not.toMatch(/[^\r]\n|\r[^\n]/);
});

test.each([
  ["/*#__PURE__*/ make() |@maybe> save(%);", "maybe(/*#__PURE__*/ make(), (topic) => save(topic));"],
  ["a |@maybe> /* @__PURE__ */ f(%) |@maybe> %;", "maybe(/* @__PURE__ */ f(topic), "],
  ["a |@maybe> /*#__PURE__*/ f(%);", "=> /*#__PURE__*/ f(topic)"],
  ["/** @type {T} */ (a) |@maybe> %;", "maybe(/** @type {T} */ (a), "],
  ["a |@maybe> import(/* webpackChunkName: 'b' */ %);", "import(/* webpackChunkName: 'b' */ topic)"],
])("the comment in %s keeps its owner", (source, expected) => {
  const code = codeOf(source);
  expect(code).toContain(expected);
  expect(code.match(/\/\*/g)).toHaveLength(1);
});

test("code for reading has the user's hints for coverage, and none of ours", () => {
  const source = `/* istanbul ignore next */
    const a = [...(b |@each> [%])], c = d |@maybe> await %, e = in @maybe { const f =* g; return f; };`;
  const hints = (code) => code.match(/istanbul/g).length;
  expect(hints(codeOf(source))).toBeGreaterThan(3);
  expect(hints(compileForReading(source))).toBe(1);
});

test("a hint for coverage goes before the body's function", () => {
  expect(codeOf("a\n// istanbul ignore next\n|@maybe> f(%);")).toContain(
    "/* istanbul ignore next*/ (topic) =>",
  );
});

test.each([
  "const a = [1]\nfunction f(b) { return a }\nlet c = f\nc |> (() => %)\nassert.equal(c, f)",
  "let n = 1, c = 0\nconst a = 1 |@maybe> % + n++\n;[c] = [a]\nconst b = 1 |@maybe> % + n++\n(c = 5)\nassert.equal(b + c, 8)",
  "let n = 1\nclass A { a = 1 |> % + n++\n['b'] = 2 }\nassert.equal(new A().b, 2)",
  "function f() { return[1]|@maybe>typeof% }\nassert.equal(f(), 'object')",
  "function f() { return 1 // a\n |> // b\n % + 1 }\nassert.equal(f(), 2)",
  "const f = () => 1 |@maybe> { a: % }.a\nassert.equal(f(), 1)",
  "const f = () => 1 |@maybe: n> // a\n [%, n]\nassert.deepEqual(f(), [1, 1])",
  "async function f() { return 1 |@maybe: n> ({ n, m: await n }) }\nassert.deepEqual(await f(), { n: 1, m: 1 })",
  "function f() { for (let a = 1 |> % + 1, b = 3; ; ) return a + b }\nassert.equal(f(), 5)",
  "function f(a) { if (a) a |> (() => %)\nelse return 1\nreturn 2 }\nassert.equal(f(1), 2)",
])("parentheses and semicolons keep the meaning of %j", (source) => runPlain(codeOf(source)));

describe("an error", () => {
  test.each([
    ["a;\nb |> 1;", "never uses the topic", 2, 5],
    ["a |@maybe: n>\n  (n = 1);", "read-only", 2, 3],
    ["export @a class A {}\nb |> (%;", "Unexpected token", 2, 7],
    ["function f() { a |> await (%); }", "await", 1, 20],
  ])("in %j has a name, a place and a frame", (source, reason, line, column) => {
    const error = errorOf(source, { filename: "a.ts" });
    expect(error).toMatchObject({ name: "SyntaxError", loc: { line, column } });
    expect(error.message).toMatch(new RegExp(`^a\\.ts: .*${reason}[^]*> ${line} \\|`));
  });
});

const SAMPLE = `// é😀
export async function load(ids, ${"\u2028"} limit) {
  const names = ids
    // One by one.

    |@each: id> [id.first]
    |@each>
    [%.second];
  const text = \`a
b\` |> %.third |@maybe> await fourth(%);
  return [names, text, fifth];
}
sixth();
`;
const WORDS = ["first", "second", "third", "fourth", "fifth", "sixth"];

function positionOf(word, text) {
  const lines = text.slice(0, text.indexOf(word)).split(/\r?\n|\u2028/);
  return { line: lines.length, column: lines.at(-1).length };
}

describe.each([
  ["LF", SAMPLE, false],
  ["CRLF and a byte-order mark", `\uFEFF${SAMPLE.replaceAll("\n", "\r\n")}`, false],
  ["retainLines", SAMPLE, true],
])("the map, with %s,", (_, source, retainLines) => {
  const { code, map } = compile(source, { filename: "a.js", retainLines });
  const traced = new TraceMap(map);

  test.each(WORDS)("leads %s to itself", (word) => {
    expect(originalPositionFor(traced, positionOf(word, code))).toMatchObject({
      source: "a.js",
      ...positionOf(word, source),
    });
  });

  test("stays within the source", () => {
    const lines = source.split(/\r?\n|\u2028/);
    const outside = [];
    eachMapping(traced, ({ originalLine: line, originalColumn: column }) => {
      if (line !== null && !(column < lines[line - 1]?.length)) outside.push([line, column]);
    });
    expect([outside, map.sourcesContent]).toEqual([[], [source]]);
  });
});

test("retainLines keeps code on its line", () => {
  const code = codeOf(SAMPLE, { retainLines: true });
  const linesIn = (text) => WORDS.map((word) => positionOf(word, text).line);
  expect(linesIn(code)).toEqual(linesIn(SAMPLE));
});

test("a pipe in a call that Vitest hoists loads the runtime before it", () => {
  expect(codeOf("vi.hoisted(() => 1 |@maybe> %);")).toContain(
    'vi.hoisted(() => import("@pipe-adverbs/runtime"))',
  );
});

test("a pipeline of 160 steps compiles", () => {
  const code = codeOf(`export const a = 1${" |@maybe> % + 1".repeat(160)};`);
  expect(parse(code, { sourceType: "module" }).program.body).toHaveLength(2);
});

describe("code that is too deep for the stack", () => {
  const chain = `b${".c".repeat(20_000)}`;

  test("is refused with its place", () => {
    const error = errorOf(`a |> %;\nf(${chain});`, { filename: "a.js" });
    expect(error).toMatchObject({ name: "SyntaxError", loc: { line: 2 } });
    expect(error.message).toMatch(/^a\.js: This code is nested too deeply/);
  });

  test("comes back as it is if it has no pipes", () => {
    expect(compile(`"|>";\nf(${chain});`).map).toBeNull();
  });
});
