const { cases } = require("../../../test/support/conformance");
const { checkConformance } = require("./support");

test.each(cases)("$name", checkConformance);
