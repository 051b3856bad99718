const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const plugin = require("@pipe-adverbs/prettier-plugin");
const { parsers: babelParsers } = require("prettier/plugins/babel");
const prettier = require("prettier/standalone");
const { MAX_DEPTH } = require("../../parser/dist/depth");
const { STOCK, format, formatWithoutPlugin } = require("./support");

const read = (path) => readFileSync(join(__dirname, path), "utf8");

test.each(["babel", "typescript"])("layout, with the %s parser", async (parser) => {
  expect(await format(read("fixtures/layout.input.js"), { parser })).toBe(read("fixtures/layout.output.js"));
});

test("Flow types, and TypeScript's angle-bracket assertions", async () => {
  const flow = "// @flow\nconst a: ?{| b: 1 |} = x |> f<T>((%: any));\n";
  expect(await format(flow)).toBe(flow);
  expect(await format(flow, { parser: "flow" })).toBe(flow);
  expect(await format("<T>x|><U>%", { parser: "typescript", filepath: "a.ts" })).toBe("<T>x |> <U>%;\n");
});

test("code in Markdown", async () => {
  expect(await format("```ts\nx|@maybe>%!\n```\n", { parser: "markdown" })).toBe(
    "```ts\nx |@maybe> %!;\n```\n",
  );
});

test("a byte-order mark, a hashbang, CRLF and astral characters", async () => {
  const source = '\uFEFF#!/usr/bin/env node\r\n"😀"|>f(%) // é\r\n|@m:n>n';
  expect(await format(source, { endOfLine: "auto" })).toBe(
    '\uFEFF#!/usr/bin/env node\r\n"😀"\r\n  |> f(%) // é\r\n  |@m: n> n;\r\n',
  );
});

test("an editor's cursor and selection", async () => {
  const options = { parser: "babel", plugins: [...STOCK, plugin] };
  const source = "a|>f(%);\nb|@m:name>g(name);\n";
  const { formatted, cursorOffset } = await prettier.formatWithCursor(source, {
    ...options,
    cursorOffset: source.indexOf("me>"),
  });
  expect(formatted.slice(cursorOffset)).toBe("me> g(name);\n");
  expect(await format(source, { rangeStart: source.indexOf("b") })).toBe("a|>f(%);\nb |@m: name> g(name);\n");
});

describe("a range", () => {
  const formatRange = (marked, options) =>
    format(marked.replace(/[«»]/g, ""), {
      rangeStart: marked.indexOf("«"),
      rangeEnd: marked.indexOf("»") - 1,
      ...options,
    });

  test.each([
    ["x|>(() => {\n  «f( % );»\n  g( % );\n});", "x|>(() => {\n  f(%);\n  g( % );\n});"],
    ["x|@m:n>(() => {\n  «%.a( n|>%+1 );»\n});", "x|@m:n>(() => {\n  %.a(n |> % + 1);\n});"],
    ["x|>(async () => {\n  «return  await  %;»\n});", "x|>(async () => {\n  return await %;\n});"],
    ["x|>(() => {\n  f( % );\n  f( «%» );\n});", "x|>(() => {\n  f( % );\n  f(%);\n});"],
    ["x|>(() => {\n  «a( 1%2 );»\n  %;\n});", "x|>(() => {\n  a(1 % 2);\n  %;\n});"],
  ])("in %j", async (marked, expected) => {
    for (const parser of ["babel", "typescript"])
      expect(await formatRange(marked, { parser })).toBe(expected);
  });
});

test.each(["babel", "typescript"])(
  "the longest pipeline that is allowed, with the %s parser",
  async (parser) => {
    const source = `x${"\n  |@maybe: n> f(n)".repeat(MAX_DEPTH)};\n`;
    expect(await format(source, { parser })).toBe(source);
  },
);

test.each([
  ["babel", read("plugin.test.js")],
  ["typescript", read("../../parser/src/steps.ts")],
  ["babel", "// @flow\nconst a = { 1: b, 'c': d }; // x |> f(%)"],
  ["babel", "%DebugPrint('|>')"],
  ["babel", "a |@dec class {}"],
])("a file without pipes comes out as without the plugin (%#)", async (parser, source) => {
  expect(await format(source, { parser })).toBe(await formatWithoutPlugin(source, { parser }));
});

describe("errors", () => {
  test.each([
    ["x\n  |@maybe> 1;", /never uses the topic.*\(2:12\)/],
    ["x |> f;", /never uses the topic.*\(1:6\)/],
    ["x |@maybe> f(%);\nlet 1;", /\(2:[45]\)/],
  ])("%j", async (source, message) => {
    await expect(format(source)).rejects.toThrow(message);
  });

  test("one that only the host finds has its place in the source", async () => {
    const source = "x |@maybe: n> % |> f(%, @dec class {});";
    await expect(format(source, { parser: "acorn" })).rejects.toThrow(`(1:${source.indexOf("@dec") + 1})`);
  });

  test("an unknown topic token", async () => {
    await expect(format("x", { pipeTopicToken: "_" })).rejects.toThrow(/Invalid.*pipeTopicToken/);
  });
});

describe("after another plugin", () => {
  const other = {
    parsers: {
      babel: {
        ...babelParsers.babel,
        preprocess: (text) => text.replace("before", "after"),
        parse(text, options) {
          const { parsers } = options.plugins.findLast((next) => next !== other && next.parsers?.babel);
          return parsers.babel.parse(text.replace("lower", "UPPER"), options);
        },
      },
    },
  };
  const plugins = [...STOCK, other, plugin];

  test("a file without pipes gets all its work", async () => {
    expect(await format("before(lower, '|>')", { plugins })).toBe('after(UPPER, "|>");\n');
  });

  test("a file with pipes gets its parser only", async () => {
    expect(await format("before|>lower(%)", { plugins })).toBe("before |> UPPER(%);\n");
  });
});
