// Corners of evaluation that the conformance cases leave out.
const { run } = require("../../../test/support/compile");

const CASES = {
  "a topic in a pattern's default is the enclosing step's": [
    "return 5 |> ({} |@maybe: { a = %, b = 1 |> % + a }> [a, b, %]);",
    [5, 6, {}],
  ],
  "a pattern's default keeps the topic of its own loop turn": [
    "const all = []; for (var i = 0; i < 2; i++) all.push(i |> ([{}] |@each: { a = % }> [a])); return all.map((items) => [...items]);",
    [[0], [1]],
  ],
  "an inner parameter with the step's name does not capture the topic": [
    "return 1 |@maybe: n> [10].map((n) => n + %);",
    [11],
  ],
  "a getter, a method and a field keep their own topic": [
    `const all = [];
     for (var i = 0; i < 2; i++) all.push([i |> { get a() { return %; } }, i |> new (class { a() { return %; } })(), i |> class { a = %; }]);
     return all.map(([x, y, Z]) => [x.a, y.a(), new Z().a]);`,
    [
      [0, 0, 0],
      [1, 1, 1],
    ],
  ],
  "a recursive call does not change the topic": [
    "const sum = (n) => n |> (% > 0 ? sum(% - 1) + % : 0); return sum(3);",
    6,
  ],
  "a static block has temporaries": ["let out; class A { static { out = 1 |> % + 1; } } return out;", 2],
  "a pipe may be a computed key": ["return new (class { [1 |> % + 1]() { return 3; } })()[2]();", 3],
  "a member adverb's object is evaluated once": [
    "let n = 0; const get = () => (n++, { k: 2, m(x, body) { return body(x * this.k); } }); return [3 |@get().m> %, n];",
    [6, 1],
  ],
  "a member adverb keeps its receiver in a parameter default": [
    "const o = { k: 2, m(x, body) { return body(x * this.k); } }; return ((a = 3 |@o.m> %) => a)();",
    6,
  ],
  "a member adverb keeps its receiver past another in its key": [
    `const a = { k: 2, m(x, body) { return body(x * this.k); } }, b = { m: (x, body) => body(x) };
     return [3 |@(a["m" |@b.m> %])> %, 4 |@(a?.m)> %, 5 |@({ a }?.a.m)> %];`,
    [6, 8, 10],
  ],
  "super's method is an adverb on this": [
    "class A { m(x, body) { return body(x * this.k); } } class B extends A { k = 2; f() { return 3 |@(super.m)> %; } } return new B().f();",
    6,
  ],
  "a missing adverb's error quotes it": [
    "const lib = {}; try { 1 |@lib.typo> %; } catch (error) { return [error.name, error.message.includes('`lib.typo`')]; }",
    ["TypeError", true],
  ],
  "a constant adverb may be initialised while the input awaits": [
    "async function f() { return await later(1) |@late> %; } const result = f(); const late = (x, body) => body(x + 1); return result;",
    2,
  ],
  "a pipeline may stand in the head of a for": [
    "for (var found = { a: 1 } |> ('a' in %); ; ) return found;",
    true,
  ],
  "a pipeline may stand after of, extends and a spread": [
    "for (const a of [1] |> [...% |> %]) return new (class extends (Array |> %) {})(a).length;",
    1,
  ],
  "new takes the pipe's value": ["return new (Array |> %)(2).length + new (Array |@maybe> %)(1).length;", 3],
  "an optional chain ends with the pipe": [
    "try { (null |> %?.a).b; } catch (error) { return error.name; }",
    "TypeError",
  ],
  "the program's own topic and run are left alone": [
    "const topic = 1, topic2 = 2, run = 3, start = 4, pause = 5; return 0 |> % |@opaque(null)> [await %, topic, topic2, run, start, pause];",
    [0, 1, 2, 3, 4, 5],
  ],
};

describe.each([false, true])("ES5: %s", (es5) => {
  test.each(Object.entries(CASES))("%s", async (_, [source, expected]) => {
    expect(await run(source, { es5 })).toEqual(expected);
    expect(await run(`return (async () => { ${source} })();`, { es5 })).toEqual(expected);
  });
});

test("eval sees a step's name, and the topic is never eval itself", async () => {
  const source = `const local = 1;
    return [2 |@maybe: n> await later(eval("n")), eval |> %("typeof local"), 0 |> (%, () => {}).name];`;
  expect(await run(source)).toEqual([2, "undefined", ""]);
});

test("with does not take over a temporary", async () => {
  const source =
    "function f(o) { with (o) return [1 |> % + 1, o]; } return f(new Proxy({}, { has: (_, key) => key !== 'o' }));";
  expect(await run(source, { sourceType: "script" })).toEqual([2, {}]);
});

test("TypeScript's wrappers change nothing", async () => {
  const source = `const o = { k: 2, m(x: number, body: Function) { return body(x * this.k); } };
    namespace N { export const a = 1 |> % + 1; }
    enum E { a = 2 |> % + 1 }
    return [3 |@(o.m as any)> %, 1 |> delete (% as any), ((() => {}) as Function) |> %.name, null |@(maybe<any, any>)> %.x, N.a, E.a];`;
  expect(await run(source, { ts: true })).toEqual([6, true, "", null, 2, 3]);
});

describe("fusion is unobservable", () => {
  const CHAIN = "[1, 2] |@each> [% + 1] |@each> % > 2 ? [%] : [] |@each> [% * 2]";
  const bothWays = (source) =>
    Promise.all([true, false].map((optimize) => run(source, { options: { optimize } })));

  test.each([
    ["Array.prototype", "Symbol.iterator"],
    ["Object.getPrototypeOf([].values())", '"next"'],
  ])("when %s has another %s", async (owner, key) => {
    const source = `const owner = ${owner}, stock = owner[${key}], items = ${CHAIN};
      let calls = 0;
      owner[${key}] = function () { calls++; return stock.call(this); };
      try { items.next(); items.next(); } finally { owner[${key}] = stock; }
      return calls;`;
    const [fused, plain] = await bothWays(source);
    expect(plain).toBeGreaterThan(4);
    expect(fused).toBe(plain);
  });

  test("when array iterators have a return method", async () => {
    const source = `const owner = Object.getPrototypeOf([].values()), items = ${CHAIN};
      let calls = 0;
      owner.return = () => (calls++, {});
      try { items.next(); items.return(); } finally { delete owner.return; }
      return calls;`;
    expect(await bothWays(source)).toEqual([4, 4]);
  });

  test("when the outer each suspends, and keeps its bodies' results for later", async () => {
    const source = "const log = []; [1] |@each> [await %] |@each> [log.push(%)]; return log;";
    expect(await bothWays(source)).toEqual([[], []]);
  });
});

test("steps in JSX keep their topics where each expression becomes a closure, as in Solid", async () => {
  const lazily = ({ types: t }) => ({
    visitor: {
      JSXExpressionContainer({ node }) {
        node.expression = t.arrowFunctionExpression([], node.expression);
      },
    },
  });
  const source = `const h = (_, props) => props;
    function View() { const props = <p a={2 |> % * %} b={10 |> props.a() + %} />; return props.b(); }
    return View();`;
  expect(await run(source, { jsx: true, plugins: [lazily] })).toBe(14);
});
