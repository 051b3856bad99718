const { linkedProject } = require("../../../test/support/project");
const { testCases } = require("../../typescript/test/support/cases");
const { withTypeScript } = require("./versions");

// types.matrix.test.js has 7.0.
testCases(() => withTypeScript("7.1", linkedProject()), { isNative: true });
