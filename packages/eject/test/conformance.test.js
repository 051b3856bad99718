const { runPlain } = require("../../compile/test/support");
const { cases } = require("../../../test/support/conformance");
const { eject, runnable } = require("./support");

/** TypeScript gets other shapes than JavaScript, so each case is ejected as both. */
const variants = cases.flatMap((testCase) => {
  const filename = testCase.filename.replace(".js", ".ts");
  const typed = { ...testCase, name: `${testCase.name}, as TypeScript`, filename, ts: true };
  return testCase.ts || testCase.decorators ? [testCase] : [testCase, typed];
});

test.each(variants)("$name", async (testCase) => {
  const { source, filename, errorLine } = testCase;
  const ejected = () => eject(`${source}\nexport {};`, filename);
  if (errorLine) return expect(ejected).toThrow(new RegExp(`> +${errorLine} \\|`));
  const code = ejected();
  expect(eject(code, filename)).toBe(code);
  // An `Iterator` block becomes loops, whose TypeError is in the engine's words.
  const expecting = code.replace("/must be iterable, but it is a promise/", "TypeError");
  await runPlain(runnable(expecting), testCase);
});
