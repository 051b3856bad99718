const babel = require("@babel/core");
const { TraceMap, originalPositionFor } = require("@jridgewell/trace-mapping");
const { compile, execute, run } = require("../../../test/support/compile");

const SOURCE = `const sizeOf = (user) => in @MODIFIER {
  const name =* user.name;
  if (name === "") return 0;
  for (const part of [name]) do* part.trim();
  return name.length;
};
return sizeOf;`;

const MODIFIERS = [
  ["maybe", "checks"],
  ["(0, own)", "calls"],
];
const globals = { own: require("@pipe-adverbs/runtime/contexts").maybeContext };
const parserOpts = { allowReturnOutsideFunction: true };

test.each(MODIFIERS)("coverage follows the statements under %s, written as %s", async (modifier) => {
  const plugins = [["istanbul", { coverageVariable: "blockCoverage", exclude: [] }]];
  const sizeOf = await run(SOURCE.replace("MODIFIER", modifier), { plugins, globals });
  const [coverage] = Object.values(new Function("return this")().blockCoverage);
  const missed = () => Object.keys(coverage.s).filter((id) => coverage.s[id] === 0);
  const missedLines = () => [...new Set(missed().map((id) => coverage.statementMap[id].start.line))];

  sizeOf({});
  expect(missedLines()).toEqual([3, 4, 5]);
  sizeOf({ name: "" });
  expect(missedLines()).toEqual([4, 5]);
  sizeOf({ name: "Ada" });
  expect(missedLines()).toEqual([]);
  expect([Object.values(coverage.f), Object.values(coverage.b)]).toEqual([[3], [[1, 1]]]);
});

test.each(MODIFIERS)("the source map leads back to each statement under %s", (modifier) => {
  const config = { configFile: false, sourceMaps: true, plugins: ["@pipe-adverbs/transform"], parserOpts };
  const { code, map } = babel.transformSync(SOURCE.replace("MODIFIER", modifier), config);
  const lines = code.split("\n");
  const origin = (text) => {
    const index = lines.findIndex((line) => line.includes(text));
    const { line, column } = originalPositionFor(new TraceMap(map), {
      line: index + 1,
      column: lines[index].indexOf(text),
    });
    return `${line}:${column}`;
  };
  expect(["user.name", "part.trim", "name.length"].map(origin)).toEqual(["2:16", "4:33", "5:9"]);
});

describe("a block reaches the runtime", () => {
  const source =
    "return [...in @Iterator { yield 1; }, await in @Promise { const a =* 1 and b =* 2; return a + b; }];";

  test('with runtime: "global"', async () => {
    const code = compile(source, { options: { runtime: "global" }, parserOpts });
    expect(code).not.toMatch(/import|require/);
    expect(await execute(code, { globals: { Adverb: require("@pipe-adverbs/runtime").Adverb } })).toEqual([
      1, 3,
    ]);
  });

  test("through a runtimeModule that only re-exports it", async () => {
    const load = (name) => ({ "./pipes.js": require("@pipe-adverbs/runtime") })[name];
    expect(
      await run(source, { options: { runtimeModule: "./pipes.js" }, globals: { require: load } }),
    ).toEqual([1, 3]);
  });
});

test("an adverb as a modifier is told apart", async () => {
  const source = 'import { maybe } from "@pipe-adverbs/runtime";\nin @maybe { do* 1; };';
  await expect(run(source)).rejects.toThrow('are in "pipe-adverbs/contexts"');
});

test("a string at the top of a block is no directive", async () => {
  const source = 'return in @maybe { "use strict"; return (function () { return this === undefined; })(); };';
  expect(await run(source, { sourceType: "script" })).toBe(false);
});

const CONTEXTS = '"@pipe-adverbs/runtime/contexts"';

test("coverage counts each statement of a Result block once, and none of its checks", async () => {
  const source = `const { AsyncResult } = require(${CONTEXTS});
  return (input) => in @AsyncResult {
    for (const rounds =* input; ; ) {
      if (rounds === 0) break;
      return rounds;
    }
  };`;
  const plugins = [["istanbul", { coverageVariable: "resultCoverage", exclude: [] }]];
  const main = await run(source, { plugins });
  const [coverage] = Object.values(new Function("return this")().resultCoverage);
  const missedLines = () =>
    Object.keys(coverage.s).flatMap((id) => (coverage.s[id] ? [] : coverage.statementMap[id].start.line));

  await main({ ok: true, value: 0 });
  expect(missedLines()).toEqual([5]);
  await main({ ok: true, value: 1 });
  expect([missedLines(), Object.values(coverage.b)]).toEqual([[], [[1, 1]]]);
});

test("a failure disposes of resources, after a returned promise has settled", async () => {
  const source = `import * as contexts from ${CONTEXTS};
  const log = [];
  const open = (name, method = "dispose") => contexts.Result.ok({ [Symbol[method] ?? Symbol.for("Symbol." + method)]: () => log.push(name) });
  const work = (input) => in @contexts.AsyncResult {
    using file =* open("file");
    await using socket =* later(open("socket", "asyncDispose"));
    do* input;
    return later().then(() => log.push("settled"));
  };
  return [(await work({ ok: false, error: "no" })).error, (await work({ ok: true, value: 1 })).ok, log];`;
  const plugins = ["@babel/plugin-transform-explicit-resource-management"];
  expect(await run(source, { plugins })).toEqual([
    "no",
    true,
    ["socket", "file", "settled", "socket", "file"],
  ]);
});

test("a modifier that lacks its import says so, unless it is a global", async () => {
  const source = "return in @Result { return 1; };";
  await expect(run(source)).rejects.toThrow('import { Result } from "pipe-adverbs/contexts"');
  expect(await run(source, { globals: { Result: { return: String } } })).toBe("1");
});
