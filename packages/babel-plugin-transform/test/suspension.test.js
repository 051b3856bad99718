// Corners of await and yield in a body that the conformance cases leave out.
const { compile, run } = require("../../../test/support/compile");

const PRELUDE = `import { defineAdverb } from "@pipe-adverbs/runtime";
  const call = defineAdverb(function* (input, body) { return yield* body(input); });
  const failure = async (action) => { try { await action(); } catch (error) { return error.message ?? error; } };`;

const NEEDS_DEFINE = expect.stringContaining("defineAdverb");

const CASES = {
  "super is read, written, called and tagged": [
    `class A { get x() { return this.k; } set x(value) { this.k = value; } m(a) { return [this.k, a[0]]; } }
     class B extends A { k = 1; async f() {
       return 1 |@call> await later(%) |@call> [await %, super.x++, super["x"] += 2, super.m("a"), super.m?.("b"), super.none?.(), super.m\`c\`];
     } }
     return new B().f();`,
    [1, 1, 4, [4, "a"], [4, "b"], undefined, [4, "c"]],
  ],
  "arguments and new.target are those of the function around an async arrow": [
    "function F() { this.result = (async () => 1 |@call> [await %, { arguments }.arguments[0], (() => new.target === F)()])(); } return new F(7).result;",
    [1, 7, true],
  ],
  "a constructor's body may pause before super()": [
    `class A { constructor(k) { this.k = k; } }
     let result;
     class B extends A { constructor() { result = (async () => 1 |@call> [await %, this.k])(); super(2); } }
     new B(); return result;`,
    [1, 2],
  ],
  "private names and an inner function's own this": [
    "class A { #k = 2; async f() { return 1 |@call> [await %, this.#k, { k: 3, m() { return this.k; } }.m()]; } } return new A().f();",
    [1, 2, 3],
  ],
  "await in a computed key belongs to the enclosing function": [
    "return Object.keys(1 |@call> { [await later(%)]() {} });",
    ["1"],
  ],
  "an async arrow in a suspending body serves its own steps": [
    "return 1 |@call> [await %, await (async () => % |@call> await later(% + 1))()];",
    [1, 2],
  ],
  "a name in a shorthand property survives": ["return 1 |@maybe: n> await later({ n });", { n: 1 }],
  "a yielded request is only a value": [
    `function* g() { return 1 |@call> (yield { kind: "await", value: % }); }
     const run = g(), { value } = run.next(); return [value, run.next(value).value];`,
    [
      { kind: "await", value: 1 },
      { kind: "await", value: 1 },
    ],
  ],
  "return() still ends the generator when a finally awaits in the body": [
    `const log = [];
     function again(input, body) { try { return body(input); } finally { log.push(body(0)); } }
     async function* g() { log.push(1 |@call> [% |@again> % ? (yield %) : await later("cleaned up")]); }
     const run = g(); await run.next();
     return [await run.return(5), log];`,
    [{ value: 5, done: true }, ["cleaned up"]],
  ],
  "a finally that yields during return() lets the generator go on, as under yield*": [
    `function again(input, body) { try { return body(input); } finally { body(2); } }
     function* g() { return [1 |@again> (yield %)]; }
     const run = g(); run.next();
     return [run.return(5).value, run.next().value];`,
    [2, [undefined]],
  ],
  "a yield under awaiting, by value, needs an async generator": [
    "function* g() { later(1) |@opaque(Adverb.awaiting)> (yield %); } return failure(() => g().next());",
    expect.stringContaining("needs an async generator"),
  ],
  "a derived form keeps its own scope, its name and its defaults": [
    `const k = 1;
     const add = (input, body, extra = 10) => [body(input + k + extra)];
     const named = function self(input, body) { return [self.name, body(input)]; };
     { const k = 100; return [add.name, 1 |@add> await later(% + k), 1 |@named> await %]; }`,
    ["add", [112], ["self", 1]],
  ],
  "a derived form follows the value": [
    `function box(input, body) { return [body(input)]; }
     const use = async (adverb) => 1 |@adverb> await later(%);
     return [await use(box), 2 |@opaque(box)> await later(%)];`,
    [[1], [2]],
  ],
  "factories, methods and inline functions have derived forms": [
    `const times = (k) => (input, body) => [body(input * k)];
     const lib = { k: 3, method(input, body) { return [body(input * this.k)]; }, "a-b": (input, body) => [body(input)] };
     return [1 |@times(2)> await %, 1 |@lib.method> await %, 4 |@(lib["a-b"])> await %, 5 |@((x, body) => [body(x)])> await %];`,
    [[2], [3], [4], [5]],
  ],
  "an arrow's derived form keeps its this and arguments": [
    "async function f() { const box = (input, body) => [body(input), this.k, arguments[0]]; return 1 |@box> await %; } return f.call({ k: 2 }, 3);",
    [1, 2, 3],
  ],
  "a hoisted function has its form before its declaration": [
    "return 1 |@box> await later(%); function box(input, body) { return [body(input)]; }",
    [1],
  ],
  "a reassigned function is the new one": [
    "let box = (input, body) => [body(input)]; box = opaque((input, body) => body(input + 1)); return 1 |@box> await later(%);",
    2,
  ],
  "a function that passes its body on is opaque": [
    "const map = (items, body) => items.map((item) => body(item)); return failure(async () => [1] |@map> await %);",
    NEEDS_DEFINE,
  ],
  "a function that calls its body in a lazy step is opaque": [
    "const lazy = (items, body) => items |@each> [body(%)]; const items = [1] |@lazy> await later(%); return items.next().value instanceof Promise;",
    true,
  ],
  "an opaque adverb's finally runs at the first pause": [
    `const log = [], guard = opaque((input, body) => { try { return body(input); } finally { log.push("finally"); } });
     1 |@guard> log.push(await later(%)); return log;`,
    ["finally", 1],
  ],
  "an opaque adverb's promise has all of a promise's methods": [
    `const log = [], chain = opaque((x, body) => body(x).finally(() => log.push(1)).catch((error) => [error]));
     return [await (2 |@chain> await Promise.reject(%)), log];`,
    [[2], [1]],
  ],
  "a thenable that passes through an opaque adverb is not awaited": [
    "let calls = 0; const query = { then() { calls++; } }; 1 |@opaque((x, body) => body(x))> (await %, query); await later(); return calls;",
    0,
  ],
  "a rejection reaches the function through an opaque adverb": [
    "return failure(async () => 'no' |@opaque((x, body) => body(x))> await Promise.reject(%));",
    "no",
  ],
  "a body that an opaque adverb drops leaves no rejection unhandled": [
    "const message = await failure(async () => 1 |@opaque((x, body) => void body(x))> await Promise.reject(%)); await later(); return message;",
    NEEDS_DEFINE,
  ],
};

describe.each([false, true])("ES5: %s", (es5) => {
  test.each(Object.entries(CASES))("%s", async (_, [source, expected]) => {
    expect(await run(PRELUDE + source, { es5 })).toEqual(expected);
  });
});

test("a body may call super()", async () => {
  const source = `class A { constructor(k) { this.k = k; } }
    class B extends A { constructor() { return (async () => 1 |@call> super(await %).k)(); } }
    return new B();`;
  expect(await run(PRELUDE + source)).toBe(1);
});

test("JSX in a suspending body sees this", async () => {
  const source =
    "const h = (tag) => tag; return { Tag: 'b', async f() { return 1 |@call> <this.Tag a={await %} />; } }.f();";
  expect(await run(PRELUDE + source, { jsx: true })).toBe("b");
});

test("a TypeScript function with a this parameter has a derived form", async () => {
  const source = `function box<T>(this: unknown, input: T, body: (topic: T) => T): T[] { return [body!(input)]; }
    return 1 |@box> await later(%);`;
  expect(await run(source, { ts: true })).toEqual([1]);
});

test("a million pauses in one each need no deep stack", async () => {
  const source = `const million = Array(1e6).fill(1);
    function* g() { million |@each> [(yield %)]; }
    let count = 0;
    for (const one of g()) count += one;
    for (const one of million |@each> [await %]) count += one;
    return count;`;
  expect(await run(source)).toBe(2e6);
});

test("a file without a suspending body gets no pausable code", () => {
  const code = compile(
    "const box = (x, body) => [body(x)]; export const f = async (x) => await x |@box> % |@maybe> %;",
  );
  expect(code).not.toMatch(/internal|function\*/);
});

test("a script's function with a variable named yield stays opaque", async () => {
  const source = `function add(input, body) { var yield = 1; return body(yield + input); }
    return (async () => 1 |@add> await later(%))();`;
  expect(await run(source, { sourceType: "script" })).toBe(2);
});
