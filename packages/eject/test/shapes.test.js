const { runPlain } = require("../../compile/test/support");
const { eject, runnable } = require("./support");

const withoutImports = (code) => code.replace(/^import .*\n/gm, "");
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
  ["/** @type {T} */ (a |> f(%));", "/** @type {T} */ (f(a));"],
  ["a() |> f(%) |> g(1, %) |> console.log(%);", "console.log(g(1, f(a())));"],
  ["const b = a() |> % + %;", "const topic = a();\nconst b = topic + topic;"],
  ["const f = (a) => a |> % * %;", "const f = (a) => a * a;"],
  ["c && (a() |> [%, %]);", "c && ((topic) => [topic, topic])(a());"],
  [
    "const f = async (a) => a |@maybe> await %;",
    "const f = async (a) => a === null || a === undefined ? a : await a;",
  ],
  ["const a = 1;\na |@maybe> await f(%);", "const a = 1;\nif (a !== null && a !== undefined) await f(a);"],
  ["a |@asyncEach> [await %];", "asyncEach(a, async (topic) => [await topic]);"],
  [`${STANDARD}a |@concurrently(2)> await f(%);`, "concurrently(2)(a, (topic) => f(topic));"],
  [
    `${STANDARD}const b = a |@map: id> await f(id);`,
    "const results = [];\nfor (const id of a) {\n  results.push(await f(id));\n}\nconst b = results;",
  ],
  ["const f = (g) => 1 |@g> %;", 'const f = (g) => asAdverb(g, "g")(1, (topic) => topic);'],
  ["class A { f() { 1 |@this.g> %; } g() {} }", "class A { f() { this.g(1, (topic) => topic); } g() {} }"],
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
  ])("%s", (source) => runPlain(runnable(eject(source, filename))));
});
