module.exports = {
  testMatch: ["**/test/**/*.test.js"],
  testPathIgnorePatterns: ["/node_modules/", "/fixtures/", "/test/installed/", "/test/slow/"],
  modulePathIgnorePatterns: ["/fixtures/"],
  transformIgnorePatterns: ["/node_modules/", "/dist/"],
  // Many tests start real tools in child processes.
  testTimeout: 120_000,
};
