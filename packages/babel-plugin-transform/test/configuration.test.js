const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { runInNewContext } = require("node:vm");
const babel = require("@babel/core");
const { parse } = require("@pipe-adverbs/parser");
const plugin = require("@pipe-adverbs/babel-plugin-transform");
const { compile, compileError, execute, run, transform } = require("../../../test/support/compile");
const { ROOT, linkedProject } = require("../../../test/support/project");

const babelPipes = (options) => ["@babel/plugin-proposal-pipeline-operator", options];
const SUSPENDING = "return [...([1, 2] |@each> [await later(% * 2)])];";

describe("options", () => {
  test.each([
    [
      { topic: "%" },
      'no option "topic". The options are "topicToken", "runtime", "runtimeModule", "optimize"',
    ],
    [{ topicToken: "$" }, 'must be one of "%", "^", "^^", "@@", "#", but is "$"'],
    [{ runtime: "inline" }, 'must be one of "import", "global"'],
    [{ optimize: "no" }, "must be one of true, false"],
    [{ runtimeModule: "" }, "must be a string"],
  ])("%j is refused, with the valid choices", (options, message) => {
    expect(compileError("", { options })).toContain(message);
  });

  test.each(["%", "^", "^^", "@@", "#"])("the topic may be %s", async (topicToken) => {
    const source = `return [7] |@maybe> ${topicToken}[0] % 4 |> ${topicToken} ^ 1;`;
    expect(await run(source, { options: { topicToken } })).toBe(2);
  });

  test("the global runtime serves a plain script, which gains no globals", async () => {
    const source = `var maybe = 1, result = 1 |> % + 1 |@Adverb.maybe> (async () => { ${SUSPENDING} })(%);`;
    const code = compile(source, { options: { runtime: "global" } });
    const runtime = readFileSync(join(ROOT, "dist/runtime-global.min.js"), "utf8");
    const context = { later: async (value) => value };
    runInNewContext(`${runtime};${code}`, context);
    expect(await context.result).toEqual([2, 4]);
    expect(Object.keys(context).sort()).toEqual(["Adverb", "later", "maybe", "result"]);
  });

  test("the global runtime is found past a local named Adverb", () => {
    const code = compile("(Adverb) => 1 |@maybe> %", { options: { runtime: "global" } });
    expect(code).toContain("globalThis.Adverb.maybe(1");
  });

  test("runtimeModule may be any module that re-exports the runtime", async () => {
    const load = (name) => ({ "./shim.js": { ...require("@pipe-adverbs/runtime") } })[name];
    const config = { options: { runtimeModule: "./shim.js" }, globals: { require: load } };
    expect(await run(SUSPENDING, config)).toEqual([2, 4]);
  });

  test("a runtimeModule may have a filter of its own, since it is older than ours", async () => {
    const load = () => ({ ...require("@pipe-adverbs/runtime"), filter: (input, body) => body(input) });
    const source = 'import { filter } from "./shim.js"; return [1, 2] |@filter> %.length;';
    expect(await run(source, { options: { runtimeModule: "./shim.js" }, globals: { require: load } })).toBe(
      2,
    );
  });
});

describe("how the runtime is loaded", () => {
  test.each([
    ["import", "", {}],
    ["import", "export {}; require('x');", {}],
    ["import", "require('x');", { filename: "a.mjs" }],
    ["import", "await require('x');", {}],
    ["require", "", { sourceType: "script" }],
    ["require", "", { sourceType: "unambiguous" }],
    ["require", "", { filename: "a.cjs" }],
    ["require", "exports.a = 1;", {}],
  ])("by %s in %j with %j", (form, source, config) => {
    const code = compile(`${source} 1 |@maybe> %;`, config);
    expect(code).toMatch(form === "import" ? /^import \{ maybe \}/ : /^var \{\s+maybe\s+\} = require/);
  });

  test.each([
    ["import", "a.js", {}],
    ["import", "a.js", { sourceType: "unambiguous" }],
    ["require", "a.cjs", {}],
    ["require", "legacy/a.js", {}],
    ["require", "a.js", { caller: { name: "babel-jest", supportsStaticESM: false } }],
  ])('by %s in %s under "type": "module", with %j', (form, file, config) => {
    const project = linkedProject({ "package.json": { type: "module" }, "legacy/package.json": {} });
    const code = compile("typeof module |@maybe> %;", { filename: project.path(file), ...config });
    project.remove();
    expect(code).toMatch(form === "import" ? /^import \{ maybe \}/ : /^var \{\s+maybe\s+\} = require/);
  });

  test.each(["a | b; c % d", "'|> |@a>' // x |> %", "const Adverb = 1; Adverb", "a.Adverb; ({ Adverb: 1 })"])(
    "%s comes out untouched",
    (source) => expect(compile(source)).toBe(transform(source)),
  );

  test.each([
    "enum Adverb { a } Adverb.a;",
    "namespace Adverb { export const a = 1; } Adverb.a;",
    "declare const Adverb: any; Adverb.a;",
    "interface Adverb {} let a: Adverb; export type { Adverb };",
    "class A { constructor(private Adverb: any) { Adverb.a; } }",
  ])("TypeScript's %s imports nothing", (source) => {
    expect(compile(source, { ts: true })).toBe(
      transform(source, { filename: "a.ts", presets: ["@babel/preset-typescript"] }),
    );
  });

  test("Adverb is provided in a file without pipes, beside a type of that name", async () => {
    expect(await run("type Adverb = 1; return Adverb.maybe(1, String);", { ts: true })).toBe("1");
  });

  test("a jest.mock factory loads the runtime itself", () => {
    const source = 'jest.mock("a", () => ({ f: (x) => x |@maybe> Adverb.each(%) })); 1 |@maybe> %;';
    const code = compile(source, { plugins: ["babel-plugin-jest-hoist"] });
    expect(code).toMatch(
      /mock\("a", \(\) => \{\s+var \{\s+Adverb,\s+maybe|mock\("a", \(\) => \{\s+var \{\s+maybe,\s+Adverb/,
    );
  });
});

describe("beside other plugins", () => {
  const parserOpts = { allowReturnOutsideFunction: true };
  const OTHERS = [
    "@babel/plugin-transform-async-to-generator",
    "@babel/plugin-transform-arrow-functions",
    "@babel/plugin-transform-block-scoping",
    "@babel/plugin-transform-modules-commonjs",
    "@pipe-adverbs/syntax",
    babelPipes({ proposal: "hack", topicToken: "%" }),
  ];

  test.each([
    ["first", [plugin, ...OTHERS]],
    ["last", [...OTHERS, plugin]],
  ])("it works when listed %s", async (_, plugins) => {
    const source = `return (async () => {
      const thunks = [];
      for (let n = 0; n < 2; n++) thunks.push(n |@each2: m> await later(m) |> (() => % + n));
      return thunks.map((thunk) => thunk());
      function each2(input, body) { return body(input * 2); }
    })();`;
    expect(await execute(transform(source, { plugins, parserOpts }))).toEqual([0, 3]);
  });

  test("another plugin's parser keeps files with plain pipes, or none", async () => {
    const seen = [];
    const parserOverride = (code, options, hostParse) => (seen.push(code), hostParse(code, options));
    const plugins = [() => ({ parserOverride })];
    expect([await run("return 1 |> % + 1", { plugins }), await run("return 3", { plugins })]).toEqual([2, 3]);
    expect(seen).toHaveLength(2);
  });

  test("syntax that excludes pipes still parses when |> is only in a string", () => {
    expect(compile("%DebugPrint('|>');", { parserOpts: { plugins: ["v8intrinsic"] } })).toBe(
      "%DebugPrint('|>');",
    );
  });

  test.each([
    ["the parser", (source) => parse(source, parserOpts)],
    [
      "Babel's parseSync",
      (source) => babel.parseSync(source, { configFile: false, plugins: [plugin], parserOpts }),
    ],
  ])("it compiles a tree from %s, without its text", async (_, read) => {
    const tree = read("return (1 |@opaque(null): n> n + %) * 2;");
    const { code } = babel.transformFromAstSync(tree, undefined, { configFile: false, plugins: [plugin] });
    expect(await execute(code)).toBe(4);
  });

  test("it works with parentheses as nodes", async () => {
    const source =
      "const o = { k: 2, m(x, body) { return body(x * this.k); } }; return (1 |@(o.m)> (%)) |@(maybe)> [%, delete (%)];";
    expect(
      await run(source, { parserOpts: { ...parserOpts, createParenthesizedExpressions: true } }),
    ).toEqual([2, true]);
  });

  test("it works with Flow", async () => {
    const source = "type T = {| a: number |}; return ({ a: 1 }: T) |@maybe> (%: T).a;";
    expect(await run(source, { presets: ["@babel/preset-flow"] })).toBe(1);
  });
});

describe("misconfiguration", () => {
  test.each([
    [babelPipes({ proposal: "hack", topicToken: "^^" }), /topicToken .* "\^\^", conflicts .* "%"/],
    [babelPipes({ proposal: "fsharp" }), /"fsharp" \(F#\) proposal/],
    [babelPipes({ proposal: "minimal" }), /"minimal" proposal/],
    [["@pipe-adverbs/syntax", { topicToken: "#" }], /two values of topicToken, "%" and "#"/],
  ])("%j is named as the cause", (other, message) => {
    expect(compileError("1 |> f(%)", { options: { topicToken: "%" }, plugins: [other] })).toMatch(message);
  });

  test("an unsupported Babel is named as the cause", () => {
    expect(() => plugin({ version: "6.26.3" }, {}, "")).toThrow(/Requires Babel .*7\.25.*6\.26\.3/);
  });
});

test("under Metro, which needs that, every function has a position", () => {
  const source = `import { map } from "@pipe-adverbs/runtime";
    const twice = (input, body) => [body(input), body(input)];
    async function f() { return [xs |@map> %, xs |@twice> await super.x + arguments[%], in @m { do* a; return 1; }]; }`;
  function unlocatedUnder(name) {
    const unlocated = [];
    const visitor = { Function: ({ node }) => void (node.loc || unlocated.push(node)) };
    const parserOpts = { allowSuperOutsideMethod: true };
    compile(source, { caller: { name }, parserOpts, plugins: [() => ({ visitor })] });
    return unlocated;
  }
  expect(unlocatedUnder("metro")).toEqual([]);
  // Coverage tools pass over a function that has none.
  expect(unlocatedUnder("babel-jest")).not.toEqual([]);
});
