// TypeScript gets other shapes than JavaScript, so each JavaScript case is ejected as TypeScript too.
const { cases } = require("../../../test/support/conformance");
const { checkConformance } = require("./support");

const typed = cases
  .filter(({ ts, decorators }) => !ts && !decorators)
  .map((testCase) => ({ ...testCase, filename: testCase.filename.replace(".js", ".ts"), ts: true }));

test.each(typed)("$name, as TypeScript", checkConformance);
