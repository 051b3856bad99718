const { SourceMap } = require("node:module");
const pipes = require("@pipe-adverbs/bundlers/vite");
const { execute } = require("../../../test/support/compile");

const transform = (source, id = "/app/App.vue") => pipes().transform.handler(source, id);

function positionOf(text, part) {
  const lines = text.slice(0, text.indexOf(part)).split("\n");
  return [lines.length - 1, lines.at(-1).length];
}

test.each([
  ["the template", `<template>{{ "<script>1 |> %</script>" }} |></template>`],
  ["a comment", `<!--\n<script>1 |> %</script>\n-->`],
  ["a script that holds data", `<script type="application/ld+json">{ "a": 1 |> % }</script>`],
  ["a script in another language", `<script lang="coffee">1 |> %</script>`],
  ["a string", `<script>const operator = "|>";</script>`],
  ["what follows an empty tag", `<script src="./a.js" />\n<p>1 |> %</p>\n<script></script>`],
])("a pipe in %s is left alone", (_, source) => {
  expect(transform(source)).toBeUndefined();
});

test.each([
  "/app/App.vue?raw",
  "/app/App.vue?vue&type=style&index=0&lang.css",
  "/app/App.svelte?svelte&type=style&lang.css",
  "/app/node_modules/kit/App.vue",
  "\0/app/App.vue",
  "/app/App.md",
])("%j is left alone", (id) => {
  expect(transform("<script>f(1 |> %)</script>", id)).toBeUndefined();
});

test.each([
  ["<script>", "</script>"],
  ["\uFEFF<script setup>", "</script >"],
  [
    `<p>|></p><script\n  lang='ts' generic="T extends A<B>">\r\nlet a: T;\r\n`,
    "// the end</script>\r\n<p></p>",
  ],
  ["<script lang=tsx>const a = <T,>() => <p />;", "</script>"],
])("only the pipes change between %j and %j", (before, after) => {
  const { code } = transform(`${before}f(() => 1 |@adverb> %);${after}`);
  expect(code).not.toContain("|@");
  expect(code).toContain("adverb");
  expect(code.endsWith(`);${after}`)).toBe(true);
  expect(code.startsWith(before.slice(0, before.search(/<script[^]*?(?<!B)>/) + 8))).toBe(true);
});

test("no name of ours is one that the template or the other block uses", () => {
  const { code } = transform(`<script>const a = 1 |@maybe> %;</script>
    <script setup>const b = 2 |@maybe> %;</script>
    <template>{{ maybe }}</template>`);
  const declared = [...code.matchAll(/(\w+) \} from/g)].map(([, name]) => name);
  expect(declared).toHaveLength(2);
  expect(new Set([...declared, "maybe"]).size).toBe(3);
});

test("the map leads from the blocks, and from around them, to the original", () => {
  const source = `<p>one</p><script>two([1] |@each> three(%));
    four(1 |@maybe> five(%))</script><p>six</p>
    <script setup>
    seven(2 |@asyncEach> eight(%));
    </script>
    <p>nine</p>`;
  const { code, map } = transform(source);
  expect(map).toMatchObject({ sources: ["/app/App.vue"], sourcesContent: [source] });
  for (const word of ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"]) {
    const { originalLine, originalColumn } = new SourceMap(map).findEntry(...positionOf(code, word));
    expect([word, originalLine, originalColumn]).toEqual([word, ...positionOf(source, word)]);
  }
});

test.each([
  ["<p></p>\n<p></p><script>1 |> 2</script>", { line: 2, column: 20 }],
  ["<p></p>\n<script>\n1 |> f(%\n</script>", { line: 4, column: 0 }],
])("the mistake in %j is reported at its place in the file", (source, loc) => {
  const message = expect.stringMatching(/^\/app\/App\.vue: /);
  expect(() => transform(source)).toThrow(expect.objectContaining({ loc, message }));
});

test.each(["", "\n", " // the end", "\r\n\r\n"])(
  "a loop with no semicolon may end a script, before %j",
  (end) => {
    const script = `let total = 0\nfor (const n of [1, 2] |@each> [%]) total += n${end}`;
    const { code } = transform(`<script setup>${script}</script><template>{{ total }}</template>`);
    const [, compiled] = /^<script setup>([^]*)<\/script><template>\{\{ total }}<\/template>$/.exec(code);
    return expect(execute(`${compiled}\nreturn total;`)).resolves.toBe(3);
  },
);

test("Vue's function is imported only where a pause needs it, and under a free name", () => {
  const script = "const all = ids |@lib.call> [await %];";
  const { code } = transform(`<script setup>${script}</script><template>{{ keepInstance }}</template>`);
  expect(code).toContain('import { withAsyncContext as _keepInstance } from "vue";');
  expect(code).toContain(".settle(_keepInstance)");
  for (const source of [
    `<script>${script}</script>`,
    `<script setup>async function f() { ${script} } await run.settle();</script>`,
  ])
    expect(transform(source).code).not.toContain("withAsyncContext");
});

describe("in Svelte, an await", () => {
  const compiled = (script, tag = "<script>") => transform(`${tag}\n${script}</script>`, "/app/App.svelte");

  test.each([
    ["const a = ids && (ids |@each> [\nawait %]);", "would lose the component"],
    ["const a = ids |@lib.call> f(\nawait %);", "would lose the component"],
    ["const a = user |@maybe: { id }> f(\nawait id);", "would lose the component"],
    ["function f() { return async () => { const a = $derived(ids |@each> [\nawait %]); }; }", "would lose"],
    ["const a = $derived(id |> f(() => %,\nawait b));", "would lose the component"],
    ["const a = $derived(id |> [\nawait f(%), %]);", "may start again"],
  ])("that it could not handle in %j is refused", (script, reason) => {
    const message = expect.stringMatching(`^/app/App\\.svelte: .*${reason}.* into an async function`);
    expect(() => compiled(script)).toThrow(expect.objectContaining({ loc: { line: 3, column: 0 }, message }));
  });

  test("is checked in a module with runes too", () => {
    expect(() => transform("const a = $derived(ids |@each> [await %]);", "/app/a.svelte.ts")).toThrow(
      "would lose",
    );
  });

  test.each(
    [
      ["const a = ids |@each> [await %];", "<script module>"],
      ["const a = ids |@each> [await %];", '<script context="module">'],
      ["async function f() { return ids |@each> [await %]; }"],
      ["const a = await ids |@each> [%];"],
      ["const a = $derived(id |> await f(%) |@awaiting> await g(%));"],
      ["const a = $derived(id |> await f(%) |> [await g(%), b.topic_1]);"],
    ].map(([script, tag = "<script>"]) => [script, tag]),
  )("in %j is accepted", (script, tag) => {
    expect(compiled(script, tag).code).not.toMatch(/\|[>@]/);
  });
});
