const js = require("@eslint/js");
const { fixed, lint, reports, turnOn } = require("./support");

const globals = { x: "readonly", f: "readonly", m: "readonly" };
const RECOMMENDED = [js.configs.recommended, { languageOptions: { globals } }];

test.each([
  ["in @m { const a =* x and [b] =* x; return a + b; }; a;", ["no-undef: a"]],
  ["in @m { const a =* x and b =* x; return a; };", ["no-unused-vars: b"]],
  [
    "in @m { for (const a of x and b of y) yield a; b; };",
    ["no-unused-vars: b", "no-undef: y", "no-undef: b"],
  ],
  ["in @m { const a =* x; a = 1; f(a); };", ["no-const-assign: a"]],
  ["in @maybe {}; f(in @(AsyncIterator) {}); in @mabye {}; maybe;", ["no-undef: mabye", "no-undef: maybe"]],
  ["import { own } from 'm'; export @own function g() {}", []],
  ["export default @own function (own) { do* 1; }", []],
  ["@own function g() { const own = 1; } g();", ["no-undef: own", "no-unused-vars: own"]],
  ["g(); @m function g() {} @m function h() {}", ["no-unused-vars: h"]],
  ["in @m { return* x; return* f(); }; f();", []],
  ["in @m { throw x; }; in @m { while (true) yield 1; }; f();", []],
  ["in @m { throw x; f(); };", ["no-unreachable: f();"]],
  ["f(function* () { in @m { yield 1; }; });", ["require-yield: function* "]],
  ["f({ set a(v) { in @m { return v; }; }, get b() { return in @m { return; }; } });", []],
  ["try { f(); } finally { in @m { return 1; }; }", []],
  ["new Promise(() => { in @m { await x; }; });", []],
  ["in @m { let last = 0; let a =* x; yield last; last = a; };", []],
  ["x |@maybe: n> in @(%) { return* n |> f(%); };", []],
  ["f()\nin @m { do* 1 }\n@m function g() { yield\n(f) }\ng()", []],
  ["in @maybe { var a = 1; f(a); }; a;", ["no-undef: a"]],
  ["@maybe function g(a) { { var a = 1; } return a; } g();", ["no-unused-vars: a"]],
  ["in @maybe { a: for (let i =* x and n =* x; i < n; i++) for (;;) continue a; };", []],
  ["in @maybe { a: do* x; };", ["no-unused-labels: a"]],
  ["in @maybe { switch (x) { case 1: return 1; case 2: return* x; default: do* x; } };", []],
  ["in @maybe { switch (x) { case 1: do* x; default: } };", ["no-fallthrough: default:"]],
  ["in @maybe { switch (x) { default: const a =* x; f(a); } };", ["no-case-declarations: const a =* x;"]],
  ["in @maybe { for (;;) { if (x) break; continue; do* x; } return 1; };", ["no-unreachable: do* x;"]],
  ["in @maybe { try { f(); } finally { if (x) return 1; do* x; } };", ["no-unsafe-finally: return 1;"]],
  ["try { f(); } finally { in @maybe { return 1; }; }", []],
  ["in @Promise { for await (const a of x) f(await a |> await %); await using b =* x; f(b); };", []],
  ["in @Iterator { yield 1; };", ["pipe-adverbs/no-unused-iterator: Iterator"]],
])("%s", (source, expected) => {
  expect(reports(source, RECOMMENDED)).toEqual(expected);
});

test.each([
  ["class-methods-use-this", "class A { a() { return in @m { return this; }; } }", []],
  ["no-invalid-this", "function g() { in @m { return this; }; }", ["no-invalid-this: this"]],
  ["no-await-in-loop", "in @m { for (const a of x) await a; };", []],
  ["no-await-in-loop", "for (;;) f(in @Promise { f(await x); for await (x of x); });", []],
  [
    "no-await-in-loop",
    "in @Promise { for (;;) { await a; const b = await c; f(await d); } };",
    ["no-await-in-loop: await a;", "no-await-in-loop: await c", "no-await-in-loop: await d"],
  ],
  [
    "require-await",
    "async function g() { in @Promise { f(await x); }; }",
    ["require-await: async function g"],
  ],
  ["require-await", "in @Promise { f(async () => await x); }; @Promise function g() { f(); }", []],
  ["no-extra-parens", "in @Promise { f((await x).a, (await x)); };", ["no-extra-parens: ("]],
  ["init-declarations", "in @maybe { for (let a =* x; ; ); };", []],
  ["consistent-return", "function g() { in @m { return 1; }; }", []],
  ["init-declarations", "in @m { let a =* x; let b; };", ["init-declarations: b"]],
  ["no-shadow", "let a; in @m { const a =* x; };", ["no-shadow: a"]],
  ["no-loop-func", "for (var i; ; i++) f(in @m { return i; });", ["no-loop-func: m { return i; }"]],
  ["prefer-const", "in @m { let a =* x; };", ["prefer-const: a"]],
])("%s on %s", (rule, source, expected) => {
  expect(reports(source, turnOn(rule))).toEqual(expected);
});

test.each([
  ["arrow-body-style", "in @m { return 1; };"],
  ["no-else-return", "in @m { if (x) { return 1; } else { return 2; } };"],
  ["no-extra-semi", "f(in @m { do* 1; });\n[x].map(f);"],
  ["no-extra-semi", "in @m { do* 1; };"],
  ["no-undef-init", "in @m { let a =* undefined; };"],
  ["no-useless-return", "@m function g() { return; }"],
  ["no-var", "function g() { for (var i = 0; ; i++) f(in @m { return i; }); }"],
  ["object-shorthand", "f({ a: @m function () {} });"],
  ["one-var", "in @m { const a = 1; const b =* x; const c = await x; const d = 1; };"],
  ["one-var", "in @maybe { switch (x) { default: const a = 1; const b =* x; } };"],
  ["prefer-arrow-callback", "f(@m function () {});"],
  [
    "prefer-const",
    "in @m { for (let a of x and b of x) yield b++; for (let c of x and d of x) yield d++; };",
  ],
  ["prefer-destructuring", "in @m { const name =* x.name; };"],
  ["sort-vars", "in @m { const b =* x and a =* f(); for (const d of a and c of b) yield c; };"],
  ["space-infix-ops", "in @m { const a =* x; };"],
])("%s leaves %s as it is", (rule, source) => {
  expect(fixed(source, turnOn(rule))).toBe(source);
});

test("curly keeps the braces around a lone binding", () => {
  const source = "in @m { if (x) { const a =* x; } else { const b = await x; } };";
  expect(fixed(source, { rules: { curly: ["error", "multi"] } })).toBe(source);
});

test("a refused block is an error with its place", () => {
  expect(lint("in @m {\n  var a;\n};", [])).toMatchObject([{ fatal: true, line: 2, column: 3 }]);
});
