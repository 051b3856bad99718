// What released compilers made of each folder's source.js, which every later runtime must run. Never compile these again.
const { join } = require("node:path");
const { ROOT, projectAt } = require("../../../test/support/project");

function resultOf(format, file) {
  const flags = file === "global.mjs" ? ["--import", "@pipe-adverbs/runtime/global"] : [];
  const path = join(__dirname, "fixtures", format, file);
  const { stdout, stderr } = projectAt(ROOT).run("node", [...flags, path]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test.each(["imports.mjs", "global.mjs"])("format 1: %s", (file) => {
  expect(resultOf("format-1", file)).toEqual({
    builtIns: [null, 2, 2],
    fused: [3, -3],
    method: 21,
    paused: [[1, 2], { box: 1 }, 1, 1, 2],
    yielded: [1, 1, -1, 2, 2, -2],
    streamed: [1, 2, "sent", "sent", 3, "sent", 2, 4],
  });
});

// The last was ejected as TypeScript, which calls helpers of its own.
test.each(["imports.mjs", "global.mjs", "ejected.mjs", "ejected-typed.mjs"])("format 2: %s", (file) => {
  expect(resultOf("format-2", file)).toEqual({
    loops: [[1, -1], 6, ["one", 2, 3], 2, [2, 3, 4], 5],
    streamed: [1, 1, 2, 2],
    paused: [3, [2, 3], [2, 4]],
    yielded: [1, -1, 2, -2],
    nullable: 2,
    blocks: [3, 3, [11, 12], 3, [10, 20]],
  });
});

test.each(["imports.mjs", "global.mjs", "ejected.mjs"])("format 3: %s", (file) => {
  expect(resultOf("format-3", file)).toEqual({
    literals: [[2, -2], [1, 0, -1, 2, 0, -2], 6],
    reversed: [[-2, 2], [-2, 0, 2, -1, 0, 1], 6],
    streamed: [1, 1, 2, 2, 6, 8],
    tested: [[2, 3], 2],
    results: [{ ok: true, value: 1 }, { ok: false, error: "odd" }, null],
  });
});
