const { assertToolVersion } = require("@pipe-adverbs/parser/tool-version");

test.each([
  ["typescript", "5.9.0-beta"],
  ["typescript", "5.10.1"],
  ["typescript", "6.0.3"],
  ["eslint", "10.0.0"],
  ["prettier", "4.0.0-alpha.1"],
])("%s %s is accepted", (tool, version) => {
  expect(() => assertToolVersion("entry", tool, version)).not.toThrow();
});

test.each([
  ["typescript", "5.8.3", "5.9 or later, but before 7"],
  ["typescript", "7.0.2", "5.9 or later, but before 7"],
  ["typescript", "4.10.0", "5.9 or later, but before 7"],
  ["eslint", "8.57.1", "9 or later"],
])("%s %s is refused", (tool, version, range) => {
  expect(() => assertToolVersion("entry", tool, version)).toThrow(
    `entry needs ${tool} ${range}. This project has ${tool} ${version}.`,
  );
});
