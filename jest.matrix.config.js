// The tests that repeat a case for every setting or tool, and so take minutes.
module.exports = { ...require("./jest.config"), testMatch: ["**/test/**/*.matrix.test.js"] };
