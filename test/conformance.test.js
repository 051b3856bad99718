const { expectCaseToPass } = require("./support/compile");
const { cases } = require("./support/conformance");

test.each(cases)("$name", (testCase) => expectCaseToPass(testCase));
