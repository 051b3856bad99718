const { FILES, PROGRAMS } = require("./programs");
const { registerProject, run } = require("./support");

describe("in one process", () => {
  let first, second;
  beforeAll(() => {
    const project = registerProject(FILES);
    [first, second] = [project.start(), project.start()];
    project.remove();
    if (first.status !== 0) throw new Error(first.output);
  });

  test.each(PROGRAMS)("$title", ({ entry, logs }) => {
    expect(JSON.parse(first.stdout)[entry]).toEqual(
      logs instanceof RegExp ? expect.stringMatching(logs) : logs,
    );
  });

  test("they all do the same from the cache", () => {
    const withoutPid = ({ output }) => output.replace(/\(node:\d+\)/g, "");
    expect(withoutPid(second)).toBe(withoutPid(first));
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
