// Each of these needs a process of its own, since it concerns how Node starts or ends.
const { FILES, PROGRAMS } = require("./programs");
const { SPY, SPY_ENV, compilersIn, describeOnce, run } = require("./support");

describe.each(["cjs", "cts"])("a cycle of .%s files runs each once", (extension) => {
  const files = {
    [`a.${extension}`]: `exports.n = 1 |> %; console.log("a", require.main === module); require("./b.${extension}");`,
    [`b.${extension}`]: `console.log("b", require("./a.${extension}").n);`,
  };
  test("from the entry", () => expect(run(files).output).toBe("a true\nb 1\n"));
  test("from an import", () => {
    expect(run({ "app.mjs": `import "./a.${extension}";`, ...files }).output).toBe("a false\nb 1\n");
  });
});

test.each([`import "node:fs";`, `require("node:fs");`])("a command with no extension and %s runs", (line) => {
  expect(run({ "bin/tool": `#!/usr/bin/env node\n${line}\nconsole.log(1 |@maybe> %);` }).output).toBe("1\n");
});

describe("a compiler loads only for a file that needs it", () => {
  test.each([
    ["app.mjs", "console.log(1);", []],
    [
      "app.ts",
      "/**\n * @param n from me@example.com\n */\nexport enum E { A = 1 }\nconsole.log(E.A);",
      ["@oxc-transform"],
    ],
    ["app.mts", "console.log(1 as number |@maybe> % |@maybe> %);", ["@babel", "@oxc-transform", "fork-7"]],
    ["app.cts", "export const n = console.log(1);", ["@oxc-transform", "fork-7"]],
    ["app.cts", "export = console.log(1);", ["@babel", "@oxc-transform", "@ts-morph", "fork-7"]],
  ])("%s with %j loads %j", (file, text, wanted) => {
    const { stdout, stderr } = run({ [file]: text, ...SPY }, SPY_ENV);
    expect(stdout).toBe("1\n");
    expect(compilersIn(stderr)).toEqual(wanted);
  });
});

describeOnce("where Oxc has no binding", () => {
  test("TypeScript gives each program the same meaning", () => {
    const files = { ...FILES, "none.cjs": "process.dlopen = undefined;" };
    const results = JSON.parse(run(files, { NODE_OPTIONS: "--require ./none.cjs" }).stdout);
    // Without Oxc, some faults are found by Node, in other words.
    for (const { title, entry, logs } of PROGRAMS.filter(({ logs }) => typeof logs === "string"))
      expect([title, results[entry]]).toEqual([title, logs]);
  });
});

test("Bun is told its own recipe", () => {
  const files = { "app.js": "", "bun.cjs": 'process.versions.bun = "1";' };
  expect(run(files, { NODE_OPTIONS: "--require ./bun.cjs" }).output).toContain('from "pipe-adverbs/bun"');
});

test("the project's own Babel config is not read", () => {
  const files = { "app.js": "console.log(1 |> %);", "babel.config.json": { plugins: ["missing"] } };
  expect(run(files).output).toBe("1\n");
});

test.each(["app.mts", "app.cjs"])("a syntax error in %s has a code frame", (file) => {
  const { status, output } = run({ [file]: "\n1 |@maybe> 2;" });
  expect(status).toBe(1);
  expect(output).toContain(`${file}: This step never uses the topic`);
  expect(output).toContain("> 2 | 1 |@maybe> 2;");
});

// The installed projects have Babel 8, which this preset does not take.
(process.env.PIPE_ADVERBS_INSTALLED ? test.skip : test)(
  "a Babel config that strips types leaves a script with a namespace a script",
  () => {
    const files = {
      "app.ts": "namespace N { export const n = 1; }\nconsole.log(N.n |@maybe> % + 1);",
      "types.json": {
        plugins: ["pipe-adverbs/babel"],
        presets: [require.resolve("@babel/preset-typescript")],
      },
    };
    expect(run(files, { PIPE_ADVERBS_BABEL_CONFIG: "types.json" }).output).toBe("2\n");
  },
);
