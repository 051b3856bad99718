// A child process runs the programs, since Babel is much slower in Jest's sandbox.
const { projectAt } = require("../../../test/support/project");

test("generated programs do what the reference does", () => {
  const { output } = projectAt(__dirname).run(process.execPath, ["generated.js", "100"]);
  expect(output).toBe("100 programs, 0 failures\n");
});
