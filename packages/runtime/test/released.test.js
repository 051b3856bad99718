// Output of released compilers, which every later runtime must run. Never compile these again.
const { join } = require("node:path");
const { ROOT, projectAt } = require("../../../test/support/project");

test.each([
  ["imports.mjs", []],
  ["global.mjs", ["--import", "@pipe-adverbs/runtime/global"]],
])("format 1: %s", (file, flags) => {
  const { stdout } = projectAt(ROOT).run("node", [...flags, join(__dirname, "fixtures/format-1", file)]);
  expect(JSON.parse(stdout)).toEqual({
    builtIns: [null, 2, 2],
    fused: [3, -3],
    method: 21,
    paused: [[1, 2], { box: 1 }, 1, 1, 2],
    yielded: [1, 1, -1, 2, 2, -2],
    streamed: [1, 2, "sent", "sent", 3, "sent", 2, 4],
  });
});
