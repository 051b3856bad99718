const { mayContainPipes } = require("..");
const { MAY_CONTAIN_PIPES } = require("../dist/quick-test");

test.each([
  "a |> %",
  "a |@b> %",
  "in@m{}",
  "in // a\n /* b */ @ größe . #b /* c */ (1) {}",
  "in @(/[)]/) {}",
  "@m function f() {}",
  "f('//', @m function<T>() {})",
  "@m /* a */ function /* b */ f() {}",
  "@m(')', `)${{ a: `(` }.a})`, (a) => { /* ) */ })\nfunction f() {}",
  "@m(<p>it's</p>) function f() {}",
  "@m async function* f() {}",
  "/*\n// */ @m function f() {}",
  "const a =* b;",
  "export const { a = 1 } =* b;",
  "if (a) do* b;",
  "const a = @maybe {};",
  "const a = @maybe (b) => {};",
  "function f() { return* a; }",
])("%j may hold our syntax", (code) => {
  expect([mayContainPipes(code), MAY_CONTAIN_PIPES.test(code)]).toEqual([true, true]);
});

test.each([
  "a | b > c",
  "/**\n * As in @babel/core, we *do* care.\n * @param {string} a\n * @returns function that adds\n * @private\n */\nfunction f(a) {}",
  "/** @deprecated (it's old) */ function f() {}",
  "// @flow\nfunction f() {}",
  "@Component({ template: `<p>${a}</p>`, b: ')' })\nexport class A { @Input() a: Array<B>; }\nfunction f() {}",
  "'a' in @dec class {}",
  "import a from '@scope/a'\nfunction f() {}",
  "/*====*/ const a = '?q=*';",
])("%j needs no parse", (code) => {
  expect(mayContainPipes(code)).toBe(false);
});
