const { readFileSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { run } = require("../../../test/support/compile");
const { codeBlocks } = require("../../../test/support/docs");
const { ROOT } = require("../../../test/support/project");
const { applyFix, lint } = require("./support");

const RUNTIME = '"pipe-adverbs/runtime"';

const suggested = (source, filename) =>
  lint(source, [], filename).flatMap(({ suggestions }) =>
    suggestions.map(({ fix }) => applyFix(source, fix)),
  );

const RESULT = "result = await result; return result?.next ? collect(result) : result;";

describe.each(["case.js", "case.ts"])("in %s", (filename) => {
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
    ["no-missing-import", "[1, 2] |@Adverb.map> -%", [-1, -2]],
    ["no-missing-import", "[1, 2] |@concurrently(2)> await later(%)", [1, 2]],
  ])("%s mends %s", async (rule, pipeline, expected) => {
    const source = `let result = ${pipeline};\n`;
    expect(lint(source, [], filename)).toMatchObject([{ ruleId: `pipe-adverbs/${rule}`, severity: 1 }]);
    const [mended] = suggested(source, filename);
    expect(lint(mended, [], filename)).toEqual([]);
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
    expect(lint(`const result = ${pipeline};`, [], filename)).toEqual([]);
  });
});

test("list and first have the same traps", () => {
  const source = `import { first, list } from ${RUNTIME};
    f(xs |@list> %.trim(), xs |@first> [%] |> new Set(%));`;
  expect(lint(source, [])).toMatchObject([{ messageId: "notIterable" }, { messageId: "perItem" }]);
});

test("JSX is not iterable", () => {
  expect(suggested("f(xs |@each> <li>{%}</li>);")[0]).toBe("f(xs |@each> [<li>{%}</li>]);");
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
    [`import type { A } from ${RUNTIME};\n`, `${IMPORT}import type { A } from ${RUNTIME};\n`],
    ['#!/bin/node\n"use client";\n', `#!/bin/node\n"use client";\n${IMPORT}`],
    ["/** @jsxImportSource preact */\n", `/** @jsxImportSource preact */\n${IMPORT}`],
    ["/** Runs. */\n", `${IMPORT}/** Runs. */\n`],
    ['require("a");\n', `const { list } = require(${RUNTIME});\nrequire("a");\n`],
  ])("goes in the right place after %j", (before, after) => {
    expect(suggested(before + STEP, "case.ts")).toEqual([after + STEP]);
  });

  test("gets another name where its own is taken", () => {
    expect(suggested("const list = xs |@each> [%] |> f(%);")).toEqual([
      `import { list as listAdverb } from ${RUNTIME};\nconst list = (xs |@listAdverb> [%]) |> f(%);`,
    ]);
  });
});

test("the examples draw no warning", () => {
  const folder = join(ROOT, "examples");
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  expect(files).not.toEqual([]);
  expect(files.flatMap((file) => lint(readFileSync(join(folder, file), "utf8"), [], "case.ts"))).toEqual([]);
});

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((page) => `docs/${page}`)];

test.each(pages.filter((page) => page.endsWith(".md")))(
  "%s draws no warning that it does not name",
  (page) => {
    // A sample may rely on the import of one above it.
    let imports = "";
    const warnings = codeBlocks(page)
      .filter(({ language }) => /^[jt]sx?$/.test(language))
      .map(({ code, language }) => {
        const [own] = /^import \{.*\} from "pipe-adverbs\/runtime";/m.exec(code) ?? [];
        imports = own ?? imports;
        return { code: own ? code : `${code}\n${imports}`, language };
      })
      .flatMap(({ code, language }) =>
        lint(code, [], `case.${language}`)
          .map(({ severity, ruleId, line }) => ({ severity, ruleId, text: code.split("\n")[line - 1] }))
          .filter(({ severity, ruleId, text }) => severity === 1 && !text.includes(ruleId)),
      );
    expect(warnings).toEqual([]);
  },
);
