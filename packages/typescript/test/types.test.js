const { linkedProject } = require("../../../test/support/project");
const { testCases } = require("./support/cases");

testCases(linkedProject);
