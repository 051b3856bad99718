// Each folder in fixtures/ shows what one kind of source compiles to.
const { existsSync, readFileSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { compile } = require("../../../test/support/compile");

const FIXTURES = join(__dirname, "fixtures");

test.each(readdirSync(FIXTURES))("%s", (folder) => {
  const read = (file) => readFileSync(join(FIXTURES, folder, file), "utf8");
  const options = existsSync(join(FIXTURES, folder, "options.json")) ? JSON.parse(read("options.json")) : {};
  expect(`${compile(read("input.js"), { options })}\n`).toBe(read("output.js"));
});
