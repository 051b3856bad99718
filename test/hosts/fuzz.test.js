const { ROOT, projectAt } = require("../support/project");

test("damaged pipelines run, or are refused with a location", () => {
  const { output } = projectAt(ROOT).run("tsx", ["scripts/fuzz.ts", "2000", "1"]);
  expect(output).toMatch(/^\d{3,} ran, \d{3,} refused, 0 failed\n$/);
});
