// Tests that install the packed tarball, and other tools' releases, into empty projects.
module.exports = {
  testMatch: ["<rootDir>/*.test.js"],
  transform: {},
  maxWorkers: 2,
  globalSetup: require.resolve("./support/pack.js"),
  globalTeardown: require.resolve("./support/clean-up.js"),
  testTimeout: 600_000,
};
