const { run } = require("../../../test/support/compile");
const { FILENAME, applyFix, lint } = require("./support");

const RUNTIME = '"pipe-adverbs/runtime"';

const suggested = (source, filename) =>
  lint(source, [], filename).flatMap(({ suggestions }) =>
    suggestions.map(({ fix }) => applyFix(source, fix)),
  );

const RESULT = "result = await result; return result?.next ? collect(result) : result;";

test.each([
  ["no-per-item-step", '["ann", "bo"] |@each> [%] |> %.join(", ")', "ann, bo"],
  ["no-per-item-step", "[1, 1] |@each> [%] |> new Set(%) |> %.size", 1],
  ["no-per-item-step", "[2, 1, 0] |@each> % ? [%] : [] |> [...%].sort()", [1, 2]],
  ["no-per-item-step", "[[1], [2]] |@each: row> row |@each> [%, row[0]] |> %.length", 4],
  ["no-per-item-step", "[[1, 2], [3]] |@each: row> row |@each> [%] |> [%.length / row.length]", [1, 1]],
  ["no-per-item-step", "[1, null] |@maybe> % |@each> % |@maybe> [%] |> %.length", 1],
  ["no-per-item-step", "[1, 0, 2] |@each> % ? [%] : null |> %.length", 2],
  ["no-per-item-step", "[1, 2] |@each> [%] |> %.next().value", 1],
  ["no-per-item-step", "[1, 2] |@each> [%, -%] |> Math.min(...%)", -2],
  ["no-per-item-step", "[1, 2] |@asyncEach> [await %] |> %.join()", "1,2"],
  ["no-per-item-step", "[1, 2] |@asyncEach> [%] |> collect(%)", [1, 2]],
  ["no-scalar-body", '["ann"] |@each> %.toUpperCase()', ["ANN"]],
  ["no-scalar-body", "[10] |@asyncEach> later(%) |@awaiting> `#${%}`", ["#10"]],
  ["no-scalar-body", '[" ann"] |@each> %.trim().slice(1)', ["nn"]],
  ["no-scalar-body", '["ann", null] |@each> % ?? "anon"', ["ann", "anon"]],
  ["no-scalar-body", '["12"] |@each> Number.parseInt(%)', [12]],
  ["no-scalar-body", "[1, 2] |@each> % * 2", [2, 4]],
  ["no-scalar-body", "[1, 2] |@each> % * 2 |@each> [-%]", [-2, -4]],
  ["no-scalar-body", "[1, 2] |@each> % > 1", [2]],
  ["no-scalar-body", "[1, 2] |@each: n> n > 1 |@each> [-%]", [-2]],
  ["no-scalar-body", "[1, 2] |@each> % > 1 && [%]", [2]],
  ["no-scalar-body", "[1, 2] |@each> % + 1 |> % > 2 && [%]", [3]],
  ["no-scalar-body", "[1, 2] |@each> % > 1 ? { id: % } : null", [{ id: 2 }]],
  ["no-default-in-maybe", 'null |@maybe> %.name |> % ?? "anon"', "anon"],
  ["no-default-in-maybe", 'null |@maybe> %.name ?? "anon"', "anon"],
  ["no-default-in-maybe", 'null |@maybe: u> u.a |@maybe> %.b |> % || "anon" |> %.length', 4],
  ["no-missing-import", "[1, 2] |@sum> %", 3],
  ["no-missing-import", "[1, 2] |@filter> % > 1", [2]],
  ["no-missing-import", "[1, 2] |@find> % > 1", 2],
  ["no-missing-import", "[1, 2] |@Adverb.map> -%", [-1, -2]],
  ["no-missing-import", "[1, 2] |@concurrently(2)> await later(%)", [1, 2]],
])("%s mends %s", async (rule, pipeline, expected) => {
  const source = `let result = ${pipeline};\n`;
  expect(lint(source, [])).toMatchObject([{ ruleId: `pipe-adverbs/${rule}`, severity: 1 }]);
  const [mended] = suggested(source);
  expect(lint(mended, [])).toEqual([]);
  expect(await run(mended + RESULT)).toEqual(expected);
});

test.each([
  "xs |@each> %.tags |> [...%].sort()",
  "(xs |@each> [%]) |> new Set(%)",
  "xs |@each> ([%] |> f(%))",
  "xs |@each> [%] |@each> [%, %]",
  "xs |@each: x> [x.a] |> f(%, x)",
  "xs |@each> [%.first, %.last] |> [%.join(' ')]",
  "xs |@each> [%.home, %.work] |> %.filter(Boolean)",
  "xs |@each> [%.first, %.last] |> %.join(' ') |> [%]",
  "xs |@each> [%.from, %.to] |> range(...%)",
  "xs |@each> [...%.tags] |> %.sort() |> %.slice(0, 3)",
  "x |@maybe> [%] |> %.join()",
  "xs |@each> %.trim() |> %.split(',')",
  "xs |@each> %.trim() |@each> [%]",
  "xs |@each> [...%.trim()]",
  "xs |@each> %.slice(1)",
  "xs |@each> %.ok ? %.items : null",
  "xs |@each> %.items && %.items.values()",
  "xs |@each> void f(%)",
  "xs |@each> { [Symbol.iterator]: % }",
  "xs |@each> % |@custom> % + 1",
  "(each) => xs |@each> % + 1",
  "(x |@maybe> %.name) ?? 'anon'",
  "x |@maybe> %.nickname ?? %.name",
  "x |@maybe: user> user.nickname |> % ?? user.name",
  "x |@maybe> (%.name ?? 'unnamed')",
  "(x |@maybe> %.name ?? 'unnamed') ?? 'nobody'",
  "x |@maybe> (%.name |> % ?? 'unnamed')",
  "x |@maybe> %.isAdmin || isOwner",
  "xs |@each> %.user |@maybe> %.tags ?? []",
  "x |> %.name ?? 'anon'",
  "(sum) => xs |@sum> %",
])("no warning on %s", (pipeline) => {
  expect(lint(`const result = ${pipeline};`, [])).toEqual([]);
});

describe("no-per-item-loop", () => {
  const DATA = `import { concurrently, filter, find, first, list, map, sum } from ${RUNTIME};
    const xs = [{ n: 1, ok: true, tag: "a", unitPrice: 5 }, { n: 2, ok: false, tag: "b", unitPrice: 7 }];
    const orders = [{ items: xs }, { items: xs }];`;

  test("names the body, and the cure", () => {
    expect(lint(`${DATA}\nxs |@map> %.n |@sum> %;`, [])).toMatchObject([
      {
        severity: 1,
        column: 15,
        message: expect.stringMatching(/inside the body of `map`.* parentheses around what comes before/),
      },
    ]);
  });

  test.each([
    ["xs |@map> %.n |@sum> %", 3],
    ["xs |@map> %.unitPrice |@map> String(%)", ["5", "7"]],
    ["xs |@map> %.tag |@filter> % !== 'a'", ["b"]],
    ["xs |@map> %?.n ?? 0 |@find> % > 1", 2],
    ["xs |@map: { n }> n |@sum> %", 3],
    ["xs |@map> %.tag.toUpperCase() |@each> [%, %]", ["A", "A", "B", "B"]],
    ["xs |@map> ({ id: %.n }) |@first> [%.id]", 1],
    ["xs |@map> %.n |> % * 2 |@sum> %", 6],
    ["xs |@map> % |@maybe> %.n |@sum> %", 3],
    ["xs |@filter> %.ok |@map> %.tag", ["a"]],
    ["xs |@filter> %.n > 1 |@sum> %.unitPrice", 7],
    ["xs |@list> [%.n] |@sum> %", 3],
    ["xs |@each> [%.n] |@find> % > 1", 2],
    ["orders |@each> %.items |@map> %.n |@sum> %", 6],
    ["orders |@map> %.items |@map> %.n |@sum> %", [3, 3]],
  ])("mends %s", async (pipeline, expected) => {
    const source = `${DATA} let result = ${pipeline};\n`;
    expect(lint(source, [])).toMatchObject([{ ruleId: "pipe-adverbs/no-per-item-loop" }]);
    const [mended] = suggested(source);
    expect(lint(mended, [])).toEqual([]);
    expect(await run(mended + RESULT)).toEqual(expected);
  });

  test("mends a chain of three, in either order", async () => {
    const source = `${DATA} let result = xs |@filter> %.ok |@map> %.n |@sum> %;\n`;
    const mended = suggested(source).flatMap((once) => suggested(once));
    expect(mended).toHaveLength(2);
    for (const each of mended) expect(await run(each + RESULT)).toBe(1);
  });

  test.each(["xs |@concurrently(2)> %.n |@sum> %", "xs |@sum> %.items |@map> %.n"])(
    "suggests nothing for %s",
    (pipeline) => {
      const messages = lint(`${DATA} f(${pipeline});`, []);
      expect(messages).toMatchObject([{ ruleId: "pipe-adverbs/no-per-item-loop" }]);
      expect(messages[0].suggestions).toBeUndefined();
    },
  );

  test.each([
    "(xs |@map> %.n) |@sum> %",
    "xs |@map> (%.n |@sum> %)",
    "xs |@map> %.items |@sum> %.price",
    "xs |@map> %.scores |@sum> %",
    "xs |@map> %.data |@map> % * 2",
    "xs |@map> %.cart |@sum> %.price",
    "xs |@map> % |@sum> %",
    "xs |@map: g> g |@sum> %",
    "xs |@map> [%.a, %.b] |@sum> %",
    "xs |@map> %.split(',') |@map> Number(%)",
    "xs |@map> [...%.name] |@filter> % !== ' '",
    "xs |@map: x> x.name |@map> % + x.n",
    "xs |@filter> %.items |@find> %.ok",
    "xs |@sum> %.items |@sum> %.n",
    "xs |@list> %.items |@filter> %.ok",
    "xs |@each> %.rows |@find> %.length > 0",
    "xs |@custom> %.n |@sum> %",
    "xs |@maybe> %.value |@sum> %",
  ])("no warning on %s", (pipeline) => {
    expect(lint(`${DATA} f(${pipeline});`, [])).toEqual([]);
  });
});

test("list and first have the same traps", () => {
  const source = `import { first, list } from ${RUNTIME};
    f(xs |@list> %.trim(), xs |@first> [%] |> new Set(%));`;
  expect(lint(source, [])).toMatchObject([{ messageId: "notIterable" }, { messageId: "perItem" }]);
});

test("JSX is not iterable", () => {
  expect(suggested("f(xs |@each> <li>{%}</li>);", `${FILENAME}x`)[0]).toBe("f(xs |@each> [<li>{%}</li>]);");
});

test("a scalar body may also go under map", () => {
  expect(suggested("f(xs |@each> % + 1);")).toEqual([
    "f(xs |@each> [% + 1]);",
    `import { map } from ${RUNTIME};\nf(xs |@map> % + 1);`,
  ]);
});

test("a suggested parenthesis does not continue the line above", () => {
  expect(suggested("f()\nx |@maybe> %.a |> % ?? g()")).toEqual(["f()\n;(x |@maybe> %.a) |> % ?? g()"]);
});

describe("a missing import", () => {
  const STEP = "f(xs |@list> [%]);";
  const IMPORT = `import { list } from ${RUNTIME};\n`;

  test("is named in the message", () => {
    expect(lint(STEP, [])[0].message).toContain(IMPORT.trim());
  });

  test("is not missing if the name is a global", () => {
    expect(lint(`/* global list */ ${STEP}`, [])).toEqual([]);
  });

  test.each([
    [`import { map } from ${RUNTIME};\n`, `import { map, list } from ${RUNTIME};\n`],
    ...(FILENAME === "case.ts"
      ? [[`import type { A } from ${RUNTIME};\n`, `${IMPORT}import type { A } from ${RUNTIME};\n`]]
      : []),
    ['#!/bin/node\n"use client";\n', `#!/bin/node\n"use client";\n${IMPORT}`],
    ["/** @jsxImportSource preact */\n", `/** @jsxImportSource preact */\n${IMPORT}`],
    ["/** Runs. */\n", `${IMPORT}/** Runs. */\n`],
    ['require("a");\n', `const { list } = require(${RUNTIME});\nrequire("a");\n`],
  ])("goes in the right place after %j", (before, after) => {
    expect(suggested(before + STEP)).toEqual([after + STEP]);
  });

  test.each([
    ["list", '"./rt"'],
    // A module that is older than this adverb may not have it.
    ["filter", RUNTIME],
  ])("of %s comes from %s, given a runtimeModule", (adverb, module) => {
    const source = `f(xs |@${adverb}> [%]);`;
    const [{ suggestions }] = lint(source, { languageOptions: { parserOptions: { runtimeModule: "./rt" } } });
    expect(applyFix(source, suggestions[0].fix)).toBe(`import { ${adverb} } from ${module};\n${source}`);
  });

  test("gets another name where its own is taken", () => {
    expect(suggested("const list = xs |@each> [%] |> f(%);")).toEqual([
      `import { list as listAdverb } from ${RUNTIME};\nconst list = (xs |@listAdverb> [%]) |> f(%);`,
    ]);
  });
});
