// The quick tests. Those that repeat a case for every setting or tool are in jest.matrix.config.js.
module.exports = {
  testMatch: ["**/test/**/*.test.js", "!**/*.matrix.test.js"],
  testPathIgnorePatterns: ["/node_modules/", "/fixtures/", "/test/installed/", "/test/slow/"],
  modulePathIgnorePatterns: ["/fixtures/"],
  transformIgnorePatterns: ["/node_modules/", "/dist/"],
  // Many tests start real tools in child processes.
  testTimeout: 120_000,
};
