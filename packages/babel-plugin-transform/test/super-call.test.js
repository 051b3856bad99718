const ts = require("typescript");
const { compile } = require("@pipe-adverbs/compile");
const { execute, run } = require("../../../test/support/compile");

const programWith = (statement) => `
  const log = [];
  class Base { constructor(public inherited: number) {} }
  class Derived extends Base { constructor(public own: number) { ${statement} } }
  return [{ ...new Derived(1) }, log];`;

function runThroughTypeScript(statement) {
  const { code } = compile(programWith(statement), { filename: "case.ts" });
  return execute(ts.transpile(code, { target: "es2022", module: "esnext" }));
}

test.each([
  ["own + 1 |> super(%);", []],
  ["own |> % * 2 |> (log.push(%), super(%)) as unknown;", [2]],
  ["super(2) |> log.push(%.own);", [1]],
  ["(own + 1 |> super(%)) |> log.push(% === this);", [true]],
  ["super(own |> % + 1);", []],
])("TypeScript sets parameter properties after %s", async (statement, log) => {
  expect(await runThroughTypeScript(statement)).toEqual([{ inherited: 2, own: 1 }, log]);
});

test("a super that cannot be a statement is refused, except under Babel's preset, which follows it", async () => {
  const statement = "own |@maybe> super(% + 1);";
  expect(() => runThroughTypeScript(statement)).toThrow(/parameter properties.*`super\(input \|> …\)`. \(4:/);
  expect(await run(programWith(statement), { ts: true })).toEqual([{ inherited: 2, own: 1 }, []]);
});
