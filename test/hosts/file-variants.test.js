const { transformSync } = require("@babel/core");
const { SourceMap } = require("node:module");
const { runInNewContext } = require("node:vm");

const LINES = ["const größe = '😀' |@maybe: 名> // é", "\t'😀' + 名 + probe(%);", "result = größe;"];
const PLAIN = LINES.join("\n");

const compile = (source) =>
  transformSync(source, {
    configFile: false,
    highlightCode: false,
    sourceType: "script",
    sourceMaps: true,
    plugins: ["@pipe-adverbs/transform"],
  });

describe.each([
  ["tabs and non-ASCII names", PLAIN, 2],
  ["a byte-order mark", `\uFEFF${PLAIN}`, 2],
  ["CRLF", LINES.join("\r\n"), 2],
  ["CR", LINES.join("\r"), 2],
  ["a shebang", `#!/usr/bin/env node\n${PLAIN}`, 3],
])("a file with %s", (_, source, line) => {
  const column = LINES[1].indexOf("probe");

  test("gives the same result", () => {
    const context = { require, probe: (text) => text.length };
    runInNewContext(compile(source).code, context);
    expect(context.result).toBe("😀😀2");
  });

  test("maps a body back to its place", () => {
    const { code, map } = compile(source);
    const before = code.slice(0, code.indexOf("probe")).split("\n");
    const entry = new SourceMap(map).findEntry(before.length - 1, before.at(-1).length);
    expect([entry.originalLine + 1, entry.originalColumn]).toEqual([line, column]);
  });

  test("has its errors located", () => {
    expect(() => compile(source.replace("probe(%)", "% ++"))).toThrow(`(${line}:${column})`);
  });
});
