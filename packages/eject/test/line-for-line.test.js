// The property test runs this text, and test/installed/mirror-types.test.js gives it to real tools.
const { checkLines } = require("../../../test/property/lines");
const { lineForLine } = require("../dist/line-for-line");
const constructs = require("./every-construct");

const linesOf = (lines, filename = "/a.mjs", options) =>
  lineForLine(lines.join("\n"), filename, options).split("\n");

const IMPORT = 'import { each } from "@pipe-adverbs/runtime";';

test.each(Object.entries(constructs))("%s keeps its lines, with either line ending", (name, source) => {
  const text = checkLines(source, lineForLine(source, `/${name}`));
  expect(lineForLine(source.replaceAll("\n", "\r\n"), `/${name}`)).toBe(text.replaceAll("\n", "\r\n"));
});

test.each(["const a = 1;", 'const a = "|>";', "const a = ; // Adverb"])(
  "%s comes back as it is",
  (source) => {
    expect(lineForLine(source, "/a.js")).toBe(source);
  },
);

test("a syntax error has its position", () => {
  expect(() => linesOf(["", "a |> 1;"])).toThrow(
    expect.objectContaining({ loc: expect.objectContaining({ line: 2 }) }),
  );
});

test("the lines of a block that have none of our syntax stay byte for byte", () => {
  const lines = [
    "x = in @maybe {",
    "\tconst a =* f();",
    "  ",
    "\t/** A",
    "\t * b */",
    "\tg(a,",
    "   b);   // c",
    "\treturn a;",
  ];
  expect(linesOf([...lines, "};"]).slice(2, -1)).toEqual(lines.slice(2));
});

test("a method of `super` that a paused body needs pulls no code down to its line", () => {
  const source = "o = { async f() {\nlog(1, items(2)\n|@each> [await\nsuper.use(%)]);\n} };";
  expect(linesOf([source], "/a.ts")[1]).toContain("items(2)");
});

test("an annotation stays on its call", () => {
  expect(linesOf(["x = /*#__PURE__*/ f()", "  |> g(%);"])[0]).toContain("/*#__PURE__*/ f()");
});

describe("an import of ours", () => {
  const STEP = "x = a |@each> [%];";

  test.each([
    ["a shebang and a reference", ["#!/usr/bin/env node", '/// <reference types="node" />']],
    ["comments for the file", ["// @ts-nocheck", "/* oxlint-disable */", "// biome-ignore-all lint: why"]],
    ["a pragma", ["/** @jsxImportSource preact */"]],
  ])("goes below %s", (_, header) => {
    expect(linesOf([...header, STEP])).toEqual([...header, `${IMPORT} x = each(a, (topic) => [topic]);`]);
  });

  test.each([
    ['"use client"', `"use client"; ${IMPORT}`],
    ['import a from "a"; // Why.', `import a from "a"; ${IMPORT} // Why.`],
    ['import { map } from "@pipe-adverbs/runtime";', 'import { map, each } from "@pipe-adverbs/runtime";'],
  ])("follows %s", (line, expected) => expect(linesOf([line, STEP])[0]).toBe(expected));

  test("does not part JSDoc from its declaration", () => {
    expect(linesOf(["/** @type {A} */", `const ${STEP}`])[0]).toBe(`${IMPORT} /** @type {A} */`);
  });

  test("is a require in CommonJS", () => {
    expect(linesOf(['"use strict";', STEP], "/a.cjs")[0]).toMatch(
      /^"use strict"; const \{ each \} = require/,
    );
  });

  test("gives the helpers that the global runtime lacks", () => {
    const [line] = linesOf(["x = a && (b |@each> [await %]);"], "/a.mjs", { runtime: "global" });
    expect(line).toMatch(/^import \{ pausable, slot, wait \} .*pausable\(Adverb\.each\)/);
  });
});

test("a module's name stays in its require", () => {
  expect(linesOf(['x = "fs"', "  |> require(%);"], "/a.cjs")[1]).toBe('  require("fs");');
});

test("a hook that cannot stay in its component is called by a hook", () => {
  expect(linesOf(["const A = () => [f(), g() |> useB(%, %)];"])[0]).toContain("function useStep() {");
});

test("the pausable form of an adverb takes no line, and means the same", async () => {
  const adverb = [
    "function twice(x, body) {",
    "  const a = body(x) // One.",
    "  ;[x] = [`${x}",
    "!`]",
    "  return [a, body(x)]",
    "}",
  ];
  const lines = linesOf(["", ...adverb, "return 1 |@twice> await %"], "/a.mjs");
  expect(lines.slice(2, -1)).toEqual(adverb.slice(1));
  const code = lines.join("\n").replace(/import (.*?) from (".*?")/, "const $1 = require($2)");
  expect(await new Function("require", `return (async () => { ${code} })()`)(require)).toEqual([1, "1\n!"]);
});

test.each(["vue", "svelte"])("a .%s file keeps the lines around its script", (extension) => {
  const lines = [
    "<p>a |> b</p>",
    "<script setup>",
    "const x = f(1)",
    "  |@each> [await g(2, %)];",
    "</script>",
    "<p>3</p>",
  ];
  const text = linesOf(lines, `/A.${extension}`);
  checkLines(lines.join("\n"), text.join("\n"));
  expect([text[0], text[1], text[5]]).toEqual([lines[0], lines[1], lines[5]]);
  expect(text[3]).not.toContain("|@");
});
