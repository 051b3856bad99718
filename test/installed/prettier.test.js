const { filesIn } = require("../support/docs");
const { TARBALL, installProject } = require("./support/project");

const DOCS = filesIn("docs/prettier.md");

describe.each(["3.0.0", "3"])("Prettier %s", (version) => {
  let project;
  beforeAll(() => {
    project = installProject([TARBALL, `prettier@${version}`]);
    project.write(DOCS);
  });

  test("formats the manual's example in each type of file", () => {
    const files = ["js", "cjs", "mjs", "jsx", "ts", "cts", "mts", "tsx"].map(
      (extension) => `src/a.${extension}`,
    );
    project.write(Object.fromEntries(files.map((file) => [file, DOCS["before.js"]])));
    expect(project.run("prettier", ["--write", "src"])).toMatchObject({ status: 0 });
    for (const file of files) expect(project.read(file)).toBe(DOCS["after.js"]);
  });

  test.each(["js", "ts"])("formats the manual's block in a .%s file", (extension) => {
    const source = `${DOCS["block-before.js"]}f(@m function(){for(const a of x and b of y)do*a;return*b})`;
    project.write({ [`block.${extension}`]: source });
    expect(project.run("prettier", [`block.${extension}`]).output).toBe(
      `${DOCS["block-after.js"]}f(@m function () {\n  for (const a of x and b of y) do* a;\n  return* b;\n});\n`,
    );
  });

  test("formats a range inside a function inside a body", () => {
    project.write({ "range.js": "x|>(() => {\n  f( % );\n  g( % );\n});" });
    const { output } = project.run("prettier", ["--range-start", "14", "--range-end", "21", "range.js"]);
    expect(output).toBe("x|>(() => {\n  f(%);\n  g( % );\n});");
  });

  test("takes the topic token from the config, and leaves an ignored step alone", () => {
    project.write({
      "token/.prettierrc.json": { plugins: ["pipe-adverbs/prettier"], pipeTopicToken: "^^" },
      "token/a.js": "x|>f(^^)\n// prettier-ignore\n|>g( ^^ )",
    });
    const { output } = project.run("prettier", ["token/a.js"]);
    expect(output).toBe("x\n  |> f(^^)\n  // prettier-ignore\n  |>g( ^^ );\n");
  });

  test("refuses a bad pipeline, with its place, and leaves the file as it was", () => {
    const source = "x\n|@maybe> 1";
    project.write({ "bad.js": source });
    const { status, output } = project.run("prettier", ["--write", "bad.js"]);
    expect(status).toBe(2);
    expect(output).toMatch(/bad\.js: SyntaxError: This step never uses the topic.*\(2:10\)/);
    expect(project.read("bad.js")).toBe(source);
  });
});
