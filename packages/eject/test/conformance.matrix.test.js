// TypeScript gets other shapes than JavaScript, so each JavaScript case is ejected as TypeScript too.
const { cases, validCases } = require("../../../test/support/conformance");
const { checkConformance, checkLineForLine } = require("./support");

const typed = cases
  .filter(({ ts, decorators }) => !ts && !decorators)
  .map((testCase) => ({ ...testCase, filename: testCase.filename.replace(".js", ".ts"), ts: true }));

test.each(typed)("$name, as TypeScript", checkConformance);

test.each(validCases)("$name, line for line", checkLineForLine);
