const { filesIn } = require("../support/docs");
const { TARBALL, installProject } = require("./support/project");

const DOCS = filesIn("docs/eslint.md");

const SOURCE = `import { retry } from "./retry.js";
export const total = (load) => (load() |@retry> %.orders |@maybe: orders> orders.length + missing) ?? 0;
total |@Adverb.maybe> %();
[1] |@each> total(%);
`;

/** Each report as its file, line and rule. */
function lint(project, ...args) {
  const { stdout, stderr } = project.run("eslint", ["--format", "json", ...args]);
  expect(stderr).toBe("");
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId, message }) => `${filePath.split(/[\\/]/).at(-1)}:${line} ${ruleId ?? message}`,
    ),
  );
}

describe.each([9, 10])("ESLint %i with typescript-eslint", (major) => {
  let project;
  beforeAll(() => {
    project = installProject([
      TARBALL,
      `eslint@${major}`,
      `@eslint/js@${major}`,
      "typescript-eslint@8",
      "typescript@6",
    ]);
    project.write(DOCS);
  });

  test("the manual's config lints each type of file", () => {
    const jsx = "export const list = (items) => <ul>{[...(items |@each: item> [<li>{item}</li>])]}</ul>;";
    project.write({ "src/a.js": SOURCE, "src/b.ts": SOURCE, "src/c.jsx": jsx, "src/d.tsx": jsx });
    expect(lint(project, "src")).toEqual([
      "a.js:2 no-undef",
      "a.js:4 pipe-adverbs/no-unused-iterator",
      "b.ts:4 pipe-adverbs/no-unused-iterator",
    ]);
  });

  test("the manual's example breaks the rules that it names", () => {
    const expected = DOCS["orders.js"].split("\n").flatMap((line, index) => {
      const rule = line.split("// ")[1];
      return rule ? [`orders.js:${index + 1} ${rule}`] : [];
    });
    expect(expected).toHaveLength(6);
    const rules = ["--rule", "pipe-adverbs/no-await-in-each: error", "--rule", "no-undef: off"];
    expect(lint(project, "orders.js", "--cache", ...rules)).toEqual(expected);
  });

  test.each(["project", "projectService"])("type-aware rules see through pipes, with %s", (option) => {
    const typed = `import { names, save } from "./store";
      const last = names |> %.at(-1);
      parseInt(last!) |> save(%);
      export const size = (names |> %.length)! |@maybe> % + 1;`;
    project.write({
      "tsconfig.json": { compilerOptions: { strict: true }, files: ["typed.ts"] },
      "store.ts":
        "export const names = ['a'] |> %.sort();\nexport const save = (n: number) => n |> Promise.resolve(%);",
      "typed.ts": typed,
      "typed.config.mjs": DOCS["typed.config.mjs"].replace("projectService", option),
    });
    const args = [
      "--config",
      "typed.config.mjs",
      "--rule",
      "@typescript-eslint/no-non-null-assertion: off",
      "typed.ts",
    ];
    expect(lint(project, ...args)).toEqual([
      "typed.ts:3 @typescript-eslint/no-floating-promises",
      "typed.ts:4 @typescript-eslint/no-unnecessary-type-assertion",
    ]);
    lint(project, "--fix", ...args);
    expect(project.read("typed.ts")).toBe(typed.replace("length)!", "length)"));
  });

  test("a body is a closure to core rules", () => {
    const source =
      "export function f(all) {\n  for (var i = 0; i < 2; i++) all.push([0] |@each> [% + i]);\n}";
    project.write({ "loop.js": source });
    const rules = ["--rule", "no-var: error", "--rule", "no-loop-func: error"];
    expect(lint(project, "--fix", ...rules, "loop.js")).toEqual([
      "loop.js:2 no-var",
      "loop.js:2 no-loop-func",
    ]);
    expect(project.read("loop.js")).toBe(source);
  });

  test("context blocks", () => {
    const source =
      "export @maybe function f(x) {\n  const a =* x and b =* x;\n  return* in @Promise { return a; };\n}";
    project.write({ "block.ts": source });
    expect(lint(project, "block.ts")).toEqual(["block.ts:2 @typescript-eslint/no-unused-vars"]);
  });
});

describe("without TypeScript", () => {
  let project;
  beforeAll(() => {
    project = installProject([
      TARBALL,
      "eslint@9",
      "@babel/core@7",
      "@babel/eslint-parser@7",
      "@babel/preset-flow@7",
    ]);
  });

  test("one line of configuration lints JavaScript, and leaves TypeScript alone", () => {
    project.write({
      "eslint.config.js": 'module.exports = [require("pipe-adverbs/eslint").configs.recommended];',
      "src/a.js": SOURCE,
      "src/b.ts": SOURCE,
    });
    expect(lint(project, "src", "--rule", "no-undef: error", "--rule", "no-unused-vars: error")).toEqual([
      "a.js:2 no-undef",
      "a.js:4 pipe-adverbs/no-unused-iterator",
    ]);
  });

  test("the manual's Flow config", () => {
    project.write({
      ...DOCS,
      "babel.config.json": {
        presets: ["@babel/preset-flow"],
        plugins: [["pipe-adverbs/babel", { topicToken: "^^" }]],
      },
      "flow.js":
        "type T = {| a: 1 |};\nexport const f = (x: ?T) => x |@maybe: n> [n, `${(^^: T)}`]\n|@each> [^^, missing];",
    });
    const rules = ["--rule", "no-undef: error", "--rule", "no-unused-vars: error"];
    expect(lint(project, "--config", "flow.config.mjs", "flow.js", ...rules)).toEqual(["flow.js:3 no-undef"]);
  });
});
