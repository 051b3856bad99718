const { runPlain } = require("../../compile/test/support");
const { eject, runnable } = require("./support");

const withoutImports = (code) => code.replace(/^import .*\n/gm, "");
const importOf = (name) => `import { ${name} } from "@pipe-adverbs/runtime";\n`;
const STANDARD = 'import { concurrently, map, sum } from "@pipe-adverbs/runtime";\n';

test.each([
  ["user |@maybe> %.id;", "maybe(user, (topic) => topic.id);"],
  [
    "a |@each: order> order.items |@each> [order, %];",
    "each(a, (order) => each(order.items, (topic) => [order, topic]));",
  ],
  ["a |@maybe: b> [b, %];", "maybe(a, (b) => [b, b]);"],
  ["a |@maybe:> b;", "maybe(a, () => b);"],
  ["f(...(a |@each> %));", "f(...each(a, (topic) => topic));"],
  ["/** @type {T} */ (a |> String(%));", "/** @type {T} */ (String(a));"],
  ["(f) => a() |> f(1, %) |> String(%) |> console.log(%);", "(f) => console.log(String(f(1, a())));"],
  ["a() |> f(%);", "const topic = a();\nf(topic);"],
  ["a() < (b() |> 1 > (%));", "(a() < ((void 0, 1 > (b()))));"],
  ["let a, f; a |> f(%);", "let a, f; f(a);"],
  ["const b = a() |> % + %;", "const topic = a();\nconst b = topic + topic;"],
  ["const f = (a) => a |> % * %;", "const f = (a) => a * a;"],
  ["c && (a() |> [%, %]);", "c && ((topic) => [topic, topic])(a());"],
  [
    "const f = async (a) => a |@maybe> await %;",
    "const f = async (a) => a === null || a === undefined ? a : await a;",
  ],
  ["const a = 1;\na |@maybe> await f(%);", "const a = 1;\nif (a !== null && a !== undefined) await f(a);"],
  ["a |@asyncEach> [await %];", "asyncEach(a, async (topic) => [await topic]);"],
  [
    `${STANDARD}async (a) => a |@concurrently(2)> await f(%);`,
    "async (a) => concurrently(2)(a, (topic) => f(topic));",
  ],
  [
    `${importOf("filter")}const b = a |@filter: id> await f(id);`,
    "const results = [];\nfor (const id of a) {\n  if (await f(id)) results.push(id);\n}\nconst b = results;",
  ],
  [
    `${importOf("find")}const b = a |@find> await f(%);`,
    "let found;\nfor (const topic of a) {\n  if (await f(topic)) {\n    found = topic;\n    break;\n  }\n}\nconst b = found;",
  ],
  [
    `${importOf("list")}const b = a |@list> [await f(%), %];`,
    "const results = [];\nfor (const topic of a) {\n  for (const item of [await f(topic), topic]) {\n    results.push(item);\n  }\n}\nconst b = results;",
  ],
  [
    `${STANDARD}const b = a |@map: id> await f(id);`,
    "const results = [];\nfor (const id of a) {\n  results.push(await f(id));\n}\nconst b = results;",
  ],
  ["const f = (g) => 1 |@g> %;", 'const f = (g) => asAdverb(g, "g")(1, (topic) => topic);'],
  [
    "class A { f() { 1 |@this.g> %; } g() {} }",
    'class A { f() { asAdverb(this.g, "this.g", this)(1, (topic) => topic); } g() {} }',
  ],
  [
    "@maybe function f(a) {\n  const b =* a.b;\n  return b;\n}",
    "function f(a) {\n  const b = a.b;\n  if (b === null || b === undefined) return b;\n  return b;\n}",
  ],
  [
    "@Iterator function f(a) {\n  const b =* a;\n  yield b;\n}",
    "function* f(a) {\n  for (const b of a) {\n    yield b;\n  }\n}",
  ],
])("%j reads as a person would write it", (source, expected) => {
  expect(withoutImports(eject(source))).toBe(expected);
});

test("comments stay with their steps", () => {
  const source =
    "// All.\nconst b = a() // A.\n  // F.\n  |> %.f() // Still f.\n  // G.\n  |> %.g(); // End.\n";
  expect(eject(source)).toBe(
    "// All.\nconst topic = a(); // A.\n// F.\nconst topic2 = topic.f(); // Still f.\n// G.\nconst b = topic2.g(); // End.\n",
  );
});

test.each([
  ["/*#__PURE__*/ new Set(a) |> %.forEach(f);", "(/*#__PURE__*/ new Set(a)).forEach(f);"],
  ["/*#__PURE__*/ a() |> %();", "(/*#__PURE__*/ a())();"],
  ["/*#__PURE__*/ a() |> String(%);", "String(/*#__PURE__*/ a());"],
  ["1 |> /*#__PURE__*/ f(%) |> %.g();", "(/*#__PURE__*/ f(1)).g();"],
  ["a() |> /*#__PURE__*/ %.f();", "const topic = a();\n/*#__PURE__*/ topic.f();"],
  ["a() |> String(/*#__PURE__*/ %);", "const topic = a();\nString(/*#__PURE__*/ topic);"],
])("the annotation in %s marks what it did", (source, expected) => {
  expect(eject(source)).toBe(expected);
});

test.each([
  ["// @ts-expect-error\nb = a() |> % + %;", "// @ts-expect-error\nb = ((topic) => topic + topic)(a());"],
  [
    "// @ts-expect-error old\r\nb = a()\r\n  |> % + %;",
    "// @ts-ignore old\r\nconst topic = a();\r\n// @ts-ignore old\r\nb = topic + topic;",
  ],
  [
    "b = a() |> await f(%); // eslint-disable-line x",
    "// eslint-disable-next-line x\nconst topic = a();\nb = await f(topic); // eslint-disable-line x",
  ],
])("the directive in %j covers what it did", (source, expected) => {
  expect(eject(source)).toBe(expected);
});

test("an import goes when its last use does", () => {
  const imports =
    'import { maybe, map } from "pipe-adverbs/runtime";\nimport { iteratorContext } from "pipe-adverbs/contexts";\n';
  const code = eject(`${imports}a |@maybe> await %;\na |@map> await %;\nin @iteratorContext { yield map; };`);
  expect(code.match(/^import.*/gm)).toEqual(['import { map } from "pipe-adverbs/runtime";']);
});

test.each(["f(super(a)) |> [%, %]", "a |@maybe> super(%)"])(
  "%s is refused beside a parameter property",
  (step) => {
    const source = `class A extends B {\n  constructor(public a: number) { ${step}; }\n}`;
    expect(() => eject(source, "a.ts")).toThrow(/parameter properties[^]*> 2 \|/);
  },
);

test("comments put no parentheses around super(), where some compilers would miss it", () => {
  const source = "class A extends B { constructor(public a) {\n3 |> // A.\n% |> // B.\nsuper(%)\n} }";
  expect(eject(source, "a.ts")).toMatch(/^[^(]*\(public a\)[^(]*super\([^(]*$/);
});

test("documentation stays on its declaration", () => {
  expect(eject("/** B. */\nexport const b = a() |> % + %;")).toBe(
    "const topic = a();\n/** B. */\nexport const b = topic + topic;",
  );
});

describe("the runtime is loaded", () => {
  const RUNTIME = "@pipe-adverbs/runtime";

  test.each([
    ["a.js", "", `import { maybe } from "${RUNTIME}";\n`],
    ["a.js", "f('a');\n", `import { maybe } from '${RUNTIME}';\nf('a');\n`],
    ["a.js", `import { list } from "${RUNTIME}";\n`, `import { list, maybe } from "${RUNTIME}";\n`],
    ["a.js", "exports.a;\n", `const { maybe } = require("${RUNTIME}");\nexports.a;\n`],
    [
      "a.cjs",
      '#!/bin/node\n"use strict";\n',
      `#!/bin/node\n"use strict";\nconst { maybe } = require("${RUNTIME}");\n`,
    ],
    [
      "a.ts",
      "exports.a;\n",
      `const { maybe } = require("${RUNTIME}") as typeof import("${RUNTIME}");\nexports.a;\n`,
    ],
    ["a.cts", "", `import runtime = require("${RUNTIME}");\nconst { maybe } = runtime;\n`],
  ])("in %s after %j", (filename, before, expected) => {
    expect(eject(`${before}a |@maybe> %;`, filename)).toBe(`${expected}maybe(a, (topic) => topic);`);
  });

  test("under a name that the file does not use", () => {
    expect(eject("(maybe) => maybe;\ntopic |@maybe> [%, topic];")).toBe(
      `import { maybe as maybe2 } from "${RUNTIME}";\n(maybe) => maybe;\nmaybe2(topic, (topic2) => [topic2, topic]);`,
    );
  });

  test("inside what a test runner moves above the imports", () => {
    expect(eject('jest.mock("a", () => 1 |@maybe> %);', "a.js")).toBe(
      `jest.mock("a", () => require("${RUNTIME}").maybe(1, (topic) => topic));`,
    );
    expect(eject("vi.hoisted(() => 1 |@maybe> %);")).toBe(
      `const runtime = await vi.hoisted(() => import("${RUNTIME}"));\nvi.hoisted(() => runtime.maybe(1, (topic) => topic));`,
    );
  });
});

test("a file that may be a classic script gains no global", () => {
  expect(eject("a() |> % + %;", "a.js")).toBe("((topic) => topic + topic)(a());");
});

describe.each(["a.mjs", "a.mts"])("in %s, moving code keeps the meaning of", (filename) => {
  test.each([
    "const f = async (undefined) => [in @maybe { const a =* undefined; return a + 1; }, undefined |@maybe> await % + 1]; assert.deepEqual(await f(1), [2, 2]);",
    "let a = 1; const f = () => ++a; assert.equal(f() |> a + %, 4);",
    "let a = 1; const f = () => ++a; assert.equal(a |> f() + %, 3);",
    "let a = 1; const b = [a, a++ |> % + %]; assert.deepEqual(b, [1, 2]);",
    "const a = []; assert.equal(a.push(1) |> `${a}${%}`, '11');",
    "const o = { f: () => 1 }; const swap = () => (o.f = () => 2); assert.equal(swap() |> o.f(%), 2);",
    "const a = null; assert.throws(() => a?.b |> %.c, TypeError);",
    "const f = 1 |> (() => %); assert.equal(f.name, '');",
    "const a = 1; assert.equal((a |> ((a) => a + %))(2), 3);",
    "let n = 0; const all = []; for (let f; (f = n++ |> (await 0, () => %)), n < 3; ) all.push(f); assert.deepEqual(all.map((f) => f()), [0, 1]);",
    "let n = 0; a: for (const x of [1]) if (x) n++ |> % + %; else continue a; assert.equal(n, 1);",
    `${STANDARD}const id = [1]; assert.deepEqual(id |@map: id> await id + 1, [2]); assert.deepEqual(id, [1]);`,
    "const b = 1; const c = [2][0] |@maybe: b> await b; assert.deepEqual([b, c], [1, 2]);",
    "const c = [2][0] |@maybe: b> await b; const d = [3][0] |@maybe: b> await b; assert.deepEqual([c, d], [2, 3]);",
    "switch (1) { case 0: [0] |> % + %; case 1: assert.equal([1] |> % + %, '11'); }",
    "const a = [1]\nlet b = a.length |> % + %\n;[b] = [b + 1]\nassert.equal(b, 3)",
    "let a = 0\nconst f = () => ++a\nf() |> [%, %].map(f)\nassert.equal(a, 3)",
    "const o = { a: { b: null } }; assert.equal((o.a.b |@maybe> %.c) === undefined, false);",
    "class A { constructor() { this.a = 1 } } class B extends A { constructor() { super() |> (this.b = this.a + %.a) } } assert.equal(new B().b, 2);",
    "const f = (a) => { for (let b = a |> ('k' in %); ; ) return b; }; assert.equal(f({ k: 1 }), true);",
    // What stands around the new code.
    "let b = 0; const f = async (a, c) => { if (c) for (const x of [1]) l: a |@maybe> await %; else b++; }; await f(null, 1); await f(1, 0); assert.equal(b, 1);",
    "const load = () => ({ a: { C: class { v = 2 } } }); assert.equal((load().a |> new %.C()).v + (load() |> new %.a.C).v, 4);",
    "const a = { C: class { v = 2 } }; assert.equal(new (a |@maybe> %).C().v, 2);",
    "let a; const f = () => (({ a } = { a: 1 }) |> %); f(); assert.equal(a, 1);",
    "assert.equal(/a/ |> %instanceof RegExp, true); assert.equal(1. |> %in[0, 0], true);",
    // Reads that only look safe to move.
    "const f = async () => await later(1) |> g(%); const p = f(); const g = (x) => x + 1; assert.equal(await p, 2);",
    "let n = 0; assert.throws(() => f(), ReferenceError); const g = String; function f() { n++ |> g(%); } assert.equal(n, 1);",
    "let a = 1; const o = { get b() { return ++a; } }; assert.equal(a |> o.b + % + %, 4);",
    "let a = 1; const o = { valueOf: () => ++a }; assert.equal(a |> +o + %, 3);",
    "let f = () => 1; const swap = () => ((f) = () => 2); assert.equal(swap() |> f(%), 2);",
    "const all = []; const o = () => (all.push(1), {}); all.push(0) |> ((o().a) = %); assert.deepEqual(all, [0, 1]);",
    "const all = []; const k = { toString: () => all.push(1) }; all.push(0) |> ({ [k]: % }); assert.deepEqual(all, [0, 1]);",
    "const o = { f(a, body) { return 0; } }; o.f = null; assert.equal(1 |@o.f> % + 1, 2);",
    "let o = { get f() { o = null; return function () { return this; }; } }; assert.ok(1 |@o.f> %);",
    `${STANDARD}let n = 0; assert.throws(() => [n++] |@concurrently(0)> %, RangeError); assert.equal(n, 1);`,
    "let n = 0; const all = []; for (let f; (f = n++ |> (await 0, % |> (() => %))), n < 3; ) all.push(f); assert.deepEqual(all.map((f) => f()), [0, 1]);",
    // Names like our own.
    `${STANDARD}const wait = 0; const a = 1 |@maybe: wait> await wait; assert.equal([a] |@sum> await %, 1);`,
    `${STANDARD}const _topic = 5; const a = [1] |@map:> await _topic; assert.deepEqual(a, [5]);`,
    `${STANDARD}const o = { n: 1, async f(self) { return [1] |@sum> (% + self |@maybe: self> await self + this.n); } }; assert.equal(await o.f(1), 3);`,
  ])("%s", (source) => runPlain(runnable(eject(source, filename))));
});

test.each([
  "class B {} class A extends B { constructor(public a: number) { 0 |> (%, super()); } } assert.equal(new A(1).a, 1);",
  "class B {} class A extends B { constructor(public a: number) { super() |> (%.b = %.a); } } assert.equal(new A(1).b, 1);",
  "const a = 1; assert.equal(a! |> %==1, true);",
  "const a = 1, b = 1; assert.equal(a == b as number |> % | 2, 3);",
  "const a = 1, b = 2; assert.deepEqual(a < b |> [%, b > (a)], [true, true]);",
  "let f = () => 1; const swap = () => ((f as unknown) = () => 2); assert.equal(swap() |> f(%), 2);",
])("TypeScript reads %s as it did", (source) =>
  runPlain(eject(source, "a.mts"), { filename: "a.ts", ts: true }),
);
