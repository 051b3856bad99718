const { isContextBlock, isContextFunction, parse, parseExpression } = require("..");
const { MAX_DEPTH } = require("../dist/depth");
const { Resolver, Scopes, visitChildren } = require("../dist/meaning");

const DIALECTS = [[], ["typescript", "decorators"], ["flow", "jsx", "decorators-legacy"], ["estree"]];

function contextsIn(node, found = []) {
  if (isContextBlock(node) || isContextFunction(node)) found.push(node);
  visitChildren(node, (child) => void contextsIn(child, found));
  return found;
}

describe.each([7, 8])("the fork of Babel %i", (babelMajor) => {
  const read = (code, options) => parse(code, { babelMajor, sourceType: "module", ...options });

  function errorIn(code, options) {
    try {
      read(code, options);
    } catch (error) {
      return error;
    }
  }

  test.each([
    "x = in @m {}",
    "in /* a */ @ a.b(1).c // b\n {}.length / 2",
    "f()\nin @(a ?? b) {}",
    "function* g() { yield in @m {}; }",
    "for (x = in @m { 'a' in b; }; ; );",
    "for (const x of in @m {});",
    "function f(a = in @m { await 1; yield 2; }) {}",
    "class A { static { in @m { await this; } } }",
    "async (a = in @m { await 1; }) => {}",
    "`${in @m {}}`",
    "1 |@maybe: { a = in @m { await 1; } }> a",
    "1 |@maybe> c ? in @m { return % |> %; } : 0 |> %",
    "@m function f() { await 1; yield* 2; }",
    "x = @a.b(1) function () {}",
    "export @m function f() {}",
    "export default @m function () {}",
    "in @m { (await a); ({ b } = await c); let d = (await e); (yield); return await f; }",
    "in @m { const a =* 1\n and(a)\n do* 2\n return*\n 3 }",
    "in @m { for (;;) break; while (a) { yield 1; for (b of c) continue; switch (a) { default: break; } } }",
    "in @m { f((x) => x, { x: 1 }, a.x, function () { var x; x; }, 1 |@a: x> x); const x =* 1; }",
    "in @m { const { a = () => b } =* 1; const b = 2; }",
    "in @m { { using a = b; } do* 1; using c = d; }",
  ])("reads one context in %j", (code) => {
    for (const plugins of DIALECTS) {
      for (const createParenthesizedExpressions of [false, true]) {
        expect(contextsIn(read(code, { plugins, createParenthesizedExpressions }))).toHaveLength(1);
      }
    }
  });

  test.each([
    "'a' in @dec class {}",
    "'a'\nin @dec() @more class {}",
    "for (a in @dec class {});",
    "class A { @dec function() {} in\n @dec b() {} }",
    "export @dec class A {}",
  ])("finds no context in %j", (code) => {
    expect(contextsIn(read(code, { plugins: ["decorators"] }))).toEqual([]);
  });

  test("gives the offsets of each token", () => {
    const code =
      "in  @(m) { const a: A=* 1 and [b] =* 2; do* 3; for (let c of d and e of f); return* @n  function () {}; }";
    const text = (range) => code.slice(range[0] - 5, range[1] - 5);
    const block = parseExpression(code, {
      babelMajor,
      plugins: ["typescript"],
      startColumn: 5,
      ranges: true,
    });
    const [{ declarations }, doStar, loop, returnStar] = block.body.body;
    const parts = [block, ...declarations, doStar, loop.and[0], returnStar, returnStar.argument];
    expect(parts.map(({ operatorRange }) => text(operatorRange))).toEqual([
      "in  @",
      "=*",
      "=*",
      "do*",
      "of",
      "return*",
      "@n  ",
    ]);
    expect(
      [declarations[1], loop.and[0]].flatMap(({ andRange, range }) => [andRange, range].map(text)),
    ).toEqual(["and", "[b] =* 2", "and", "e of f"]);
    expect([block.extra.modifierText, text(returnStar.argument.range)]).toEqual(["m", "@n  function () {}"]);
  });

  test("a block's await does not make its file a module", () => {
    expect(read("in @m { await 1; }", { sourceType: "unambiguous" }).program.sourceType).toBe("script");
  });

  // The error is expected at the ‸.
  test.each([
    ["in @‸{}", "ModifierMissing", "`in @maybe { … }`"],
    ["in @m‸[0] {}", "ModifierNeedsParentheses", "`@(modifiers[0])`"],
    ["in @m ‸+ n {}", "BlockBodyMissing", "`@(expression)`"],
    ["x = ‸@m(1) {}", "BlockInMissing", "`in @m(1) { … }`"],
    ["‸@m async function f() {}", "ContextFunctionInvalid", "Remove `async`"],
    ["x = ‸@m function* () {}", "ContextFunctionInvalid", "Remove the `*`"],
    ["‸@m export function f() {}", "ContextFunctionInvalid", "`export @modifier function`"],
    ["x = ‸@m (a) => {}", "ContextFunctionInvalid", "`(…) => in @modifier { … }`"],
    ["‸@m function f(): void;", "ContextFunctionInvalid", "overload"],
    ["@(‸await m) function f() {}", "ContextFunctionInvalid", "in a variable"],
    ["x = { a() { @(‸super.m) function f() {} } }", "ContextFunctionInvalid", "in a variable"],
    ["‸const a =* 1;", "OperationOutsideBlock", "`=*` works only"],
    ["in @m { () => { ‸do* 1; }; }", "OperationOutsideBlock", "`do*` works only"],
    ["in @m { class A { a() { ‸return* 1; } } }", "OperationOutsideBlock", "`return*` works only"],
    ["‸for (const a of b and c of d);", "OperationOutsideBlock", "`and` works only"],
    ["in @m { a =‸* 1; }", "StarMisplaced", "needs `const` or `let`"],
    ["in @m { return ‸* 1; }", "StarMisplaced", "no space"],
    ["in @m { const a =* 1, ‸b =* 2; }", "BindingsNeedAnd", "joined by `and`"],
    ["in @m { const a =* 1 and b ‸= 2; }", "BindingsNeedAnd", "each has `=*`"],
    ["in @m { for (‸a of b and c of d); }", "LoopNeedsDeclaration", "`for (const a"],
    ["in @m { f(‸await 1); }", "BlockAwaitMisplaced", "of its own"],
    ["in @m { a += ‸await 1; }", "BlockAwaitMisplaced", "of its own"],
    ["in @m { const a =* ‸await 1; }", "BlockAwaitMisplaced", "of its own"],
    ["in @m { 1 |> ‸await %; }", "BlockAwaitMisplaced", "of its own"],
    ["in @m { in @(‸await n) {}; }", "BlockAwaitMisplaced", "of its own"],
    ["in @m { class A { [‸await 1]() {} } }", "BlockAwaitMisplaced", "of its own"],
    ["in @m { for (let a = ‸await 1; ; ); }", "BlockAwaitMisplaced", "of its own"],
    ["@m function f() { return ‸yield 1; }", "BlockYieldMisplaced", "has no value"],
    ["in @m { ‸for await (a of b); }", "BlockForAwait", "AsyncIterator"],
    ["in @m { for await (a of b) ‸yield a; }", "OperationMisplaced", "`for await`"],
    ["in @m { switch (a) { default: if (b) ‸return; } }", "OperationMisplaced", "`if` and `else`"],
    ["in @m { for (;;) ‸do* 1; }", "OperationMisplaced", "`for (;;)`"],
    ["in @m { for (‸const a =* 1; ; ); }", "OperationMisplaced", "`for (;;)`"],
    ["in @m { for (a in b) ‸await 1; }", "OperationMisplaced", "Object.keys"],
    ["in @m { do ‸yield* 1; while (a); }", "OperationMisplaced", "`do…while`"],
    ["in @m { try {} finally { ‸yield 1; } }", "OperationMisplaced", "`finally`"],
    ["in @m { a: while (b) { ‸yield 1; } }", "OperationMisplaced", "Remove the label"],
    ["in @m { while (a) { yield 1; ‸break; } }", "BlockLoopJump", "`break` cannot"],
    ["in @m { for (a of b) { switch (a) { default: ‸continue; } yield 1; } }", "BlockLoopJump", "in an `if`"],
    ["in @m { for (‸var a of b); }", "BlockVar", "`let` or `const`"],
    ["in @m { ‸using a = b; return a; }", "BlockUsing", "finally"],
    ["in @m { ‸await using a = b; }", "BlockUsing", "finally"],
    ["in @m { for (‸using a of b) yield a; }", "BlockUsing", "finally"],
    ["in @m { if (a) return; else { do* 1; ‸using b = c; } d(); }", "BlockUsing", "finally"],
    ["in @m { const a =* ‸a; }", "BlockNameOutOfScope", "rename one"],
    ["in @m { const a = await ‸a; }", "BlockNameOutOfScope", "rename one"],
    ["in @m { ‸f(); do* 1; function f() {} }", "BlockNameOutOfScope", "`f` is not"],
    ["in @m { if (a) return { ‸b }; let b; }", "BlockNameOutOfScope", "`b` is not"],
    ["in @m { () => <‸A.B />; yield 1; class A {} }", "BlockNameOutOfScope", "`A` is not"],
    ["in @m { for (const a of b and c of ‸a); }", "BlockNameOutOfScope", "`a` is not"],
    ["in @m { const a =* 1 and ‸a =* 2; }", "VarRedeclaration", "already been declared"],
    ["while (a) in @m { ‸break; }", "IllegalBreakContinue", "break"],
  ])("refuses %s", (marked, reasonCode, advice) => {
    const column = marked.indexOf("‸");
    const error = errorIn(`\n${marked.replace("‸", "")}`, { plugins: ["typescript", "jsx"] });
    expect(error).toMatchObject({ name: "SyntaxError", reasonCode, loc: { line: 2, column } });
    expect(error.message).toContain(advice);
  });

  const CONTEXTS = '"pipe-adverbs/contexts"';
  const ALL_OF_JAVASCRIPT =
    "a: for (var i =* 1; ; ) switch (i) { default: { using b =* c; } continue a; } var f; function f() {}";

  test.each([
    ["", "maybe"],
    ["", "(Promise)"],
    [`import { Result } from ${CONTEXTS};`, "Result"],
    [`import { asyncMaybe as m } from ${CONTEXTS};`, "m"],
    [`import * as all from ${CONTEXTS};`, "all.AsyncResult"],
    [`const { Result: m } = require(${CONTEXTS});`, "m"],
    [`const all = require(${CONTEXTS}), m = all.promiseContext;`, "m"],
  ])("after %j, a block under %s takes all of JavaScript", (head, modifier) => {
    const code = `in @${modifier} { ${ALL_OF_JAVASCRIPT} }; @${modifier} function g() { ${ALL_OF_JAVASCRIPT} } ${head}`;
    for (const plugins of DIALECTS) expect(errorIn(code, { plugins })).toBeUndefined();
  });

  test.each([
    ["", "Iterator"],
    ["let maybe;", "maybe"],
    ['import { Result } from "other";', "Result"],
    [`import { type Result } from ${CONTEXTS};`, "Result"],
    [`let { Result } = require(${CONTEXTS});`, "Result"],
    [`import { Result } from ${CONTEXTS};`, "pass(Result)"],
  ])("after %j, a block under %s does not", (head, modifier) => {
    const error = errorIn(`${head} in @${modifier} { var a; }`, { plugins: ["typescript"] });
    expect(error.reasonCode).toBe("BlockVar");
  });

  test.each([
    ["in @maybe { f(‸await a); }", "ModifierLacks", "write `@asyncMaybe`"],
    ["in @maybe { for (;;) ‸await a; }", "ModifierLacks", "write `@asyncMaybe`"],
    ["in @Result { ‸await a; }", "ModifierLacks", "import { AsyncResult }"],
    ["in @Result { ‸for await (a of b); }", "ModifierLacks", "write `@AsyncResult`"],
    ["in @Result { ‸await using a = b; }", "ModifierLacks", "write `@AsyncResult`"],
    ["in @Promise { var a; ‸yield a; }", "ModifierLacks", "`Promise` cannot `yield`"],
    ["in @Promise { ‸for (const a of b and c of d) break; }", "ModifierLacks", "one loop inside the other"],
    ["‸@maybe async function f() { await a; }", "ContextFunctionInvalid", "write `@asyncMaybe`"],
    ["f(‸@Result async function () {})", "ContextFunctionInvalid", "write `@AsyncResult`"],
    ["in @AsyncResult { f(‸await a); }", "BlockAwaitMisplaced", `import { AsyncResult } from ${CONTEXTS}`],
    ["in @Result { const a =* 1 and b =* ‸a; }", "BlockNameOutOfScope", "`a` is not"],
    ["in @Result { for (;;) f(() => { ‸do* a; }); }", "OperationOutsideBlock", "`do*` works only"],
  ])("explains %s", (marked, reasonCode, advice) => {
    const error = errorIn(`import { Result } from ${CONTEXTS};\n${marked.replace("‸", "")}`);
    expect(error).toMatchObject({ reasonCode, loc: { line: 2, column: marked.indexOf("‸") } });
    expect(error.message).toContain(advice);
  });

  test("a function-like block counts toward the limit only inside another", () => {
    expect(errorIn(`in @maybe { ${"do* 1;".repeat(2000)} a${" |> %".repeat(MAX_DEPTH)} }`)).toBeUndefined();
    const nested = "in @maybe {".repeat(MAX_DEPTH + 2) + "}".repeat(MAX_DEPTH + 2);
    expect(errorIn(nested).reasonCode).toBe("BlockTooDeep");
  });

  test("errorRecovery collects errors and still gives a tree", () => {
    const { errors, program } = read("in @m { var a; f(await 1); }; do* 1;", { errorRecovery: true });
    expect(errors.map(({ reasonCode }) => reasonCode)).toEqual([
      "BlockVar",
      "BlockAwaitMisplaced",
      "OperationOutsideBlock",
    ]);
    expect(program.body).toHaveLength(2);
  });

  test.each([
    ["a list", (count) => `in @m { ${"do* 1;".repeat(count)} }`],
    ["a list and a pipeline", (count) => `in @m { ${"yield 1;".repeat(count - 9)} a${" |> %".repeat(9)} }`],
    [
      "a pipeline and a list",
      (count) => `a${" |> %".repeat(8)} |> in @(%) { ${"yield 1;".repeat(count - 9)} }`,
    ],
  ])("limits the operations in %s", (_, block) => {
    expect(errorIn(block(MAX_DEPTH))).toBeUndefined();
    expect(errorIn(block(MAX_DEPTH + 1)).message).toContain(`limit is ${MAX_DEPTH}`);
    expect(errorIn(block(20_000)).message).toContain(`limit is ${MAX_DEPTH}`);
  });

  test.each([
    ["in @maybe {}; @(Promise) function f() { let Promise; }", ["maybe", "Promise"]],
    [
      "import type { Iterator } from 'a'; interface Promise {} in @Iterator {}; in @Promise {}",
      ["Iterator", "Promise"],
    ],
    ["in @maybe {}; { var maybe; }", []],
    ["import { maybe } from 'a'; enum Promise {} in @maybe {}; in @Promise {}", []],
    ["@maybe function f(maybe) {}; 1 |@a: Promise> in @Promise {}; in @maybe.a {}", []],
  ])("knows the built-in modifiers in %s", (code, names) => {
    const { program } = read(code, { plugins: ["typescript"] });
    const resolver = new Resolver(new Scopes(program));
    expect(
      contextsIn(program).flatMap(({ modifier }) => resolver.modifierOf(modifier)?.builtInName ?? []),
    ).toEqual(names);
  });
});
