const { compile } = require("@pipe-adverbs/compile");
const { cases } = require("../../../test/support/conformance");
const { runPlain } = require("./support");

test.each(cases)("$name", async (testCase) => {
  const { source, filename, errorLine } = testCase;
  const compiled = () => compile(`${source}\nexport {};`, { filename }).code;
  if (errorLine) expect(compiled).toThrow(new RegExp(`> +${errorLine} \\|`));
  else await runPlain(compiled(), testCase);
});
