const combinators = require("..");
const { run } = require("../../../test/support/compile");

const { parse } = combinators;
const ruleOf = (statements) => run(`return in @parser { ${statements} };`, { globals: combinators });

test.each([
  ['const a =* $codeUnit; do* literal("-"); return [a];', "x-", ["x"]],
  [
    'const a =* $codeUnit and b =* opt(literal("?")) and c =* $codeUnit; return [a, b, c];',
    "xy",
    ["x", false, "y"],
  ],
  ['return* literal("a"); return* literal("b"); return 0;', "b", "b"],
  ['{ do* literal("a"); return* literal("b"); } return* literal("ac");', "ac", "ac"],
  ['const a =* $codeUnit; if (a === "x") return 1; return 2;', "y", 2],
])("%s reads %j", async (statements, text, value) => {
  expect(parse(await ruleOf(statements), text)).toEqual(value);
});

test.each([
  ['const a =* literal("a") and b =* literal("b"); return a;', "ax", 'column 2: Expected "b"'],
  ['const a =* literal("a") and b =* $codeUnit; return a;', "a", "column 2: Did not expect the end"],
  ['const a =* $codeUnit; if (a === "x") return a;', "y", 'column 1: Did not expect "y"'],
  ['const a =* "a"; return a;', "a", "The input of `=*` or `do*` must be a rule, but got string"],
  ['return* "a";', "a", "The input of `return*` must be a rule"],
])("%s refuses %j", async (statements, text, message) => {
  const $rule = await ruleOf(statements);
  expect(() => parse($rule, text)).toThrow(message);
});
