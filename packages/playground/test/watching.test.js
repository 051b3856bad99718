const { execute } = require("../../../test/support/compile");
const { validCases } = require("../../../test/support/conformance");
const { compileSource } = require("../src/compiler/compile-source");
const { describe: describeValue } = require("../src/sandbox/describe");
const { tapIterators } = require("../src/sandbox/iterators");
const { createProbe } = require("../src/sandbox/probe");
const { noteProxies } = require("../src/sandbox/proxies");

tapIterators();
noteProxies();

const load = (name) =>
  require(name.replace(/^pipe-adverbs\/(?=contexts)/, "pipe-adverbs/runtime/").replace(/^pipe-/, "@pipe-"));

/** Runs code as the sandbox does. Gives what is shown for each watch, in the order of the source. */
async function watch(code, { language = "js", optimize = true, isPreview = false } = {}) {
  const { fault, program, watches } = compileSource({ code, language, optimize }).outcome;
  expect(fault).toBeUndefined();
  const values = Object.fromEntries(watches.map((_, i) => [i, {}]));
  const probe = createProbe(({ watch, index, text }) => (values[watch][index] = text));
  await execute(program.script, { globals: { require: load, exports: {}, [program.probe]: probe.see } });
  if (isPreview) await probe.readUnread();
  return watches
    .map(({ kind, name, at }, i) => ({ kind, at, text: `${name} ${Object.values(values[i]).join(" | ")}` }))
    .filter(({ kind }) => kind !== "iterator")
    .sort((a, b) => a.at - b.at)
    .map(({ text }) => text);
}

describe.each([true, false])("with optimize: %s", (optimize) => {
  const runnable = validCases.filter(
    ({ jsx, decorators, source }) => !jsx && !decorators && !/^\s*(export )?namespace /m.test(source),
  );

  test.each(runnable)("watching changes nothing in $name", ({ source, ts }) =>
    watch(`${source}\nexport {};`, { language: ts ? "ts" : "js", optimize }),
  );

  test("each step of a loop shows its own values", async () => {
    const code = "for (const _ of [1, 2, 3] |@each: n> n > 1 ? [n, -n] : [] |@each> [% * 10]);";
    expect(await watch(code, { optimize })).toEqual([
      "n 1 | 2 | 3",
      "% 2 | -2 | 3 | -3",
      "→ [20] | [-20] | [30] | [-30]",
    ]);
  });

  test.each([
    ["1 |> [%, 2] |@each> [-%]", ["% 1", "% ", "→ "], ["% 1", "% 1 | 2", "→ [-1] | [-2]"]],
    ["[1, 2] |@asyncEach> [await %]", ["% ", "→ "], ["% 1 | 2", "→ [1] | [2]"]],
    ["in @Iterator { const n =* [1, 2]; yield n; }", ["n "], ["n 1 | 2"]],
    ["in @AsyncIterator { const n =* [1, 2]; yield n; }", ["n "], ["n 1 | 2"]],
    ["[[1], null, [2]] |@each> [%[0]]", ["% ", "→ "], ["% [1] | null", "→ [1]"]],
    [
      "(function* () { for (let n = 1; ; ) yield n++; })() |> (%, 0)",
      ["% Generator {…}", "→ 0"],
      ["% Generator {1, 2, 3, 4, 5, …}", "→ 0"],
    ],
  ])("only a preview reads %s", async (code, unread, previewed) => {
    expect(await watch(`const lazy = ${code};`, { optimize })).toEqual(unread);
    expect(await watch(`const lazy = ${code};`, { optimize, isPreview: true })).toEqual(previewed);
  });

  test("a preview leaves alone what the program has begun to read", async () => {
    const code = "([1, 2] |@each> [%]).next(); await ([3, 4] |@asyncEach> [%]).next();";
    expect(await watch(code, { optimize, isPreview: true })).toEqual(["% 1", "→ [1]", "% 3", "→ [3]"]);
  });

  test("probes fit into code with no spaces", async () => {
    const code = "const f=()=>{return[1]|@each>[%]};in @maybe{const a=*2|>%;[]|@each>%;return[...f()]}";
    expect(await watch(code, { optimize })).toEqual(["% 1", "→ [1]", "a 2", "% 2", "→ 2", "% ", "→ "]);
  });
});

test("an endless source shows what the program reads, and is read no further", async () => {
  const code = `let made = 0;
    function* naturals() { for (;;) yield ++made; }
    const [a, b] = naturals() |> % |@each> [% * 2];
    assert.deepEqual([a, b, made], [2, 4, 2]);
    for (const n of naturals() |@each> [%]) if (n > 99) break;`;
  expect(await watch(code)).toEqual([
    "% Generator {1, 2, …}",
    "% 1 | 2",
    "→ [2] | [4]",
    "% 3 | 4 | 5 | 6 | 7 | …",
    "→ [3] | [4] | [5] | [6] | [7] | …",
  ]);
});

test("a block shows the names that it binds", async () => {
  const code = `const total = in @maybe {
    const { a } =* { a: 1 } and b =* a0 |> % + 1
    return a + b;
  };`;
  expect(await watch(`const a0 = 1; ${code}\nassert.equal(total, 3);`)).toEqual(["a 1", "b 2", "% 1", "→ 2"]);
});

test("a value is shown as it was at its step", async () => {
  expect(await watch("[1] |> (%.push(2), %) |> %.length")).toEqual(["% [1]", "% [1, 2]", "→ 2"]);
});

test("looking runs none of the program's code", async () => {
  const code = `const calls = [];
    const spy = (name) => () => void calls.push(name);
    const traps = new Proxy({}, { get: (_, trap) => spy(trap)() });
    const hooks = ["toString", "valueOf", "toJSON", "then", Symbol.iterator, Symbol.toPrimitive];
    const getters = ["name", "message", "constructor", "next", "size", Symbol.toStringTag];
    class Sly {}
    for (const key of [...hooks, ...getters]) Object.defineProperty(Sly.prototype, key, { get: spy(key) });
    const revoked = Proxy.revocable([1], traps);
    revoked.revoke();
    const values = [
      { get a() { calls.push("a"); } },
      new Proxy({ b: new Proxy(function f() {}, traps) }, traps),
      Object.create(new Proxy({}, traps)),
      new Sly(),
      revoked.proxy,
    ];
    [...(values |@each: value> [])];
    assert.deepEqual(calls, []);`;
  expect((await watch(code)).at(-2)).toBe(
    "value {a: (getter)} | Proxy({b: Proxy(function f)}) | {} | {} | Proxy([1])",
  );
});

test("looking calls no built-in that the program may have replaced", () => {
  const value = [
    new Map([[{ "a b": 1 }, new Set("x")]]),
    new Error("e"),
    /r/gi,
    new Date(0),
    new Uint8Array(1),
  ];
  const owners = [Array, Map, Set, String, RegExp, Date, Function, WeakMap].map(({ prototype }) => prototype);
  const methods = [...owners, Object, Reflect, JSON, Object.getPrototypeOf([].values())].flatMap((owner) =>
    Reflect.ownKeys(owner)
      .map((key) => ({ owner, key, ...Object.getOwnPropertyDescriptor(owner, key) }))
      .filter(({ key, value, writable }) => writable && key !== "constructor" && typeof value === "function"),
  );
  let text;
  try {
    for (let i = 0; i < methods.length; i++) methods[i].owner[methods[i].key] = null;
    text = describeValue(value, { depth: 4, entries: 9, length: 200 });
  } finally {
    for (let i = 0; i < methods.length; i++) methods[i].owner[methods[i].key] = methods[i].value;
  }
  expect(text).toBe(
    '[Map {{"a b": 1} => Set {"x"}}, Error: e, /r/gi, 1970-01-01T00:00:00.000Z, Uint8Array [0]]',
  );
});

test("a large or circular value is cut", () => {
  const circle = { list: new Array(1e9).fill(7, 0, 2) };
  circle.self = circle;
  expect(describeValue(circle, { depth: 2, entries: 3, length: 80 })).toBe(
    "{list: [7, 7, empty, … 999999997 more], self: {list: […], self: {…}}}",
  );
});

test.each([
  ["js", "1 |@maybe> ‸2;", "never uses the topic"],
  ["js", "const a = 1;\nconst b = ‸;", "Unexpected token"],
  ["js", "let a;\nlet ‸a;", "already been declared"],
  ["js", "[1,\n‸", "Unexpected token"],
  ["ts", "1 |> %;\n‸namespace N { export const a = 1; }", "namespace"],
])("a fault has its place: %s %j", (language, text, message) => {
  const { fault } = compileSource({ code: text.replace("‸", ""), language, optimize: true }).outcome;
  expect(fault).toEqual({ offset: text.indexOf("‸"), message: expect.stringContaining(message) });
  expect(fault.message).not.toMatch(/\n|playground\.[jt]s/);
});
