// The quick tests. Those that repeat a case for every setting or tool are in jest.matrix.config.js.
module.exports = {
  testMatch: ["**/test/**/*.test.js", "!**/*.matrix.test.js"],
  testPathIgnorePatterns: ["/node_modules/", "/fixtures/", "/test/installed/", "/test/slow/"],
  modulePathIgnorePatterns: ["/fixtures/"],
  // The tests are plain CommonJS. Only the few TypeScript sources that they load directly need compiling.
  transform: { "\\.[cm]?ts$": "babel-jest" },
  // By default Jest leaves one core free, which on two cores means one worker.
  maxWorkers: "100%",
  // Many tests start real tools in child processes.
  testTimeout: 120_000,
};
