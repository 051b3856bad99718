const { FILES, PROGRAMS } = require("./programs");
const { run } = require("./support");

describe("in one process", () => {
  let results;
  beforeAll(() => {
    const { status, stdout, output } = run(FILES);
    if (status !== 0) throw new Error(output);
    results = JSON.parse(stdout);
  });

  test.each(PROGRAMS)("$title", ({ entry, logs }) => {
    expect(results[entry]).toEqual(logs instanceof RegExp ? expect.stringMatching(logs) : logs);
  });
});

test("a trace names the real path of a file in a folder below", () => {
  const { stderr } = run({ "proj/src/app.ts": "const n: number = 1 |> %;\nthrow new Error(String(n));" });
  expect(/^ +at .*/m.exec(stderr)[0]).toMatch(/[ (]\/[^:]*\/app\/proj\/src\/app\.ts:2:7/);
  expect(stderr).not.toContain("proj/src/proj");
});

test("PIPE_ADVERBS_BABEL_CONFIG supplies options, and Babel is told the format", () => {
  const files = {
    "app.ts": "console.log(typeof module, 1 as number |@maybe> ^^ + 1);",
    "package.json": { type: "module" },
    "caret.json": { plugins: [["pipe-adverbs/babel", { topicToken: "^^" }]] },
  };
  expect(run(files, { PIPE_ADVERBS_BABEL_CONFIG: "caret.json" }).output).toBe("undefined 2\n");
});
