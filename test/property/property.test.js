// A child process runs the programs, since Babel and TypeScript are much slower in Jest's sandbox.
const { ROOT, projectAt } = require("../support/project");

test("generated programs do what the reference does, in the six usual ways", () => {
  const { output } = projectAt(ROOT).run(process.execPath, ["test/property/long-run.js", "200", "1"]);
  expect(output).toMatch(
    /^200 programs .* Failures: optimized 0, unoptimized 0, compile 0, eject 0, mirror 0, pipe-tsc 0\.\n$/,
  );
});
