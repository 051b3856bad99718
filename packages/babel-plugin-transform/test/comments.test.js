// Comments that tools act on stay with the code that they stood before.
const { rollup } = require("rollup");
const { compile: compileText } = require("@pipe-adverbs/compile");
const { compile, execute } = require("../../../test/support/compile");

const COMPILERS = {
  Babel: (source) => compile(source),
  compile: (source) => compileText(source, { filename: "case.js" }).code,
};

/** The calls that are made once Rollup has dropped all that it takes to be pure. */
async function callsAfterBundling(code) {
  const entry = { resolveId: (id) => (id === "entry" ? id : false), load: () => code };
  const bundle = await rollup({ input: "entry", plugins: [entry], onLog() {} });
  const { output } = await bundle.generate({ format: "cjs" });
  const calls = [];
  const spy = (name) => () => (calls.push(name), [{}]);
  const globals = { make: spy("make"), save: spy("save"), exports: {}, own: (input, body) => body(input) };
  await execute(output[0].code, { globals });
  return calls;
}

describe.each(Object.entries(COMPILERS))("through %s", (_, build) => {
  test.each([
    "/*#__PURE__*/ make() |@maybe> save(%);",
    "/* @__PURE__ */ make() |@own> save(%);",
    "0;\n/*#__PURE__*/ make() |@maybe> save(%);",
    "'use strict';\n/*#__PURE__*/ make() |@maybe> save(%);",
    "const unused = /*#__PURE__*/ make() |@maybe> save(%);",
    "const unused = (/*#__PURE__*/ make() |@maybe> save(%));",
    "/*#__PURE__*/ make() |@maybe> save(%), 0;",
    "/*#__PURE__*/ make() |> save(() => %);",
    "/*#__PURE__*/ (0 |@maybe> make(%)) |@maybe> save(%);",
    "0 |> /*#__PURE__*/ make(%) |@maybe> save(%);",
    "0 |@maybe> /*#__PURE__*/ make(%) |@maybe> save(%);",
    "import { map } from '@pipe-adverbs/runtime';\n/*#__PURE__*/ make() |@map> save(%);",
    "export {};\n/*#__PURE__*/ make() |> save(%);",
  ])("a bundler keeps save in %j", async (source) => {
    expect(await callsAfterBundling(build(source))).toContain("save");
  });

  test.each([
    "0 |@maybe> (/*#__PURE__*/ make(%), save());",
    "const unused = /*#__PURE__*/ (0 |@maybe> make(%)); save();",
    "/*#__PURE__*/ make(); 0 |@maybe> save(%);",
    "/*#__NO_SIDE_EFFECTS__*/ function f() { make(); } f(); 0 |@maybe> save(%);",
    "import '@pipe-adverbs/runtime';\n/*#__NO_SIDE_EFFECTS__*/ function f() { make(); } f(); 0 |> save(%);",
  ])("a bundler drops make in %j", async (source) => {
    expect(await callsAfterBundling(build(source))).toEqual(["save"]);
  });

  const HEADERS = [
    "/** @jsxImportSource preact */",
    "// @jsx h",
    "/*! Some licence */",
    "/**\n * Copyright someone.\n */",
    "/** What this file is for. */\n",
    "// @ts-nocheck\n/* eslint-disable */",
    '/// <reference types="node" />',
    "#!/usr/bin/env node\n// @flow",
    '/* @license */\n"use client";',
  ];
  const FILES = [
    "export const a = 1 |@maybe> %;",
    "export const a = 1 |> %;",
    "import b from 'b';\nb |@maybe> % |> %;",
    "function own(input, body) { return body(input); }\n1 |@own> await %;",
  ];

  test.each(HEADERS)("the header %j stays first", (header) => {
    const squeeze = (text) => text.replace(/\s+/g, "");
    for (const file of FILES) {
      expect(squeeze(build(`${header}\n${file}`)).slice(0, squeeze(header).length)).toBe(squeeze(header));
    }
  });

  test.each([
    [
      "/*! Licence */\n/** Doubles. */\nexport const a = 1 |@maybe> %;",
      /Licence[^]*import[^]*Doubles. \*\/\s*export/,
    ],
    ["// @ts-expect-error\nexport const a = 1 |@maybe> %;", /^import.*\s*\/\/ @ts-expect-error\s*export/],
    ["import 'b';\n/** Doubles. */\nexport const a = 1 |> %;", /Doubles. \*\/\s*export/],
    ["function f() {\n'use strict';\n// eslint-disable-next-line\ng(1 |> %);\n}", /next-line\s*g\(/],
    [
      "'./a' |@maybe> import(/* webpackChunkName: 'a' */ %)",
      /import\(\s*\/\* webpackChunkName: 'a' \*\/\s*topic\)/,
    ],
    ["import(/* webpackChunkName: 'a' */ name |@maybe> `./${%}`)", /import\([^]*webpackChunkName[^]*name/],
    ["/*#__PURE__*/ make() |@maybe> save(%);", /maybe\(\s*\/\*#__PURE__\*\/\s*make/],
    ["(a) /*! Licence */ |@maybe> %", /Licence/],
  ])("the comment in %j keeps its place", (source, pattern) => {
    expect(build(source)).toMatch(pattern);
  });
});
