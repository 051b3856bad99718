const { linkedProject } = require("../../../test/support/project");
const { testCases } = require("../../typescript/test/support/cases");
const { withTypeScript } = require("./versions");

testCases(() => withTypeScript("7.0", linkedProject()), { isNative: true });
