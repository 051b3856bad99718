// The quick recipes of docs/other-tools.md, and the formatters of docs/prettier.md. test/slow has the rest.
const { filesIn } = require("../support/docs");
const { TARBALL, appIn, installProject, mustRun } = require("./support/project");
const { recipeIn, runLine } = require("./support/recipes");

const PAGE = "docs/other-tools.md";

const TEXT = `/** Counts the letters. */
export const lengthOf = (text?: string) => text |@maybe> %.trim() |> %.length;
`;

let project;
beforeAll(() => {
  project = installProject([
    TARBALL,
    ...[
      "mocha@12",
      "tsx@4",
      "typedoc@0.28",
      "typescript@6.0",
      "prettier@3",
      "oxfmt@0.83",
      "@biomejs/biome@2",
    ],
  ]);
});

test("Mocha runs CommonJS, an ES module and TypeScript, and names the place of a failure", () => {
  const failing = (value) => `\nit("fails", () => ${value} |@maybe>\n  assert.equal(%, 2));`;
  const app = appIn(project, "mocha", {
    "package.json": {},
    ".mocharc.json": filesIn(PAGE)[".mocharc.json"],
    "text.ts": TEXT,
    "test/a.js": `const assert = require("assert");${failing(1)}`,
    "test/b.mjs": `import assert from "assert";${failing(1)}`,
    "test/c.ts": `import assert from "assert"; import { lengthOf } from "../text";${failing(`lengthOf("a")`)}`,
  });
  const { output } = app.run("mocha");
  const places = [...output.matchAll(/1 == 2[^]*?test\/(\S+:\d+:\d+)/g)].map(([, place]) => place);
  expect(places).toEqual(["a.js:3:10", "b.mjs:3:10", "c.ts:3:10"]);
});

test.each(["module", "commonjs"])("tsx runs a package of the type %s, with its paths", (type) => {
  const app = appIn(project, `tsx-${type}`, {
    "package.json": { type },
    "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./*"] } } },
    "text.ts": TEXT,
    "main.ts": `import { lengthOf } from "@/text";\nconsole.log(lengthOf(" tea "));\n"" |@maybe> new URL(%);`,
  });
  expect(runLine(app, PAGE, "tsx")).toMatchObject({
    stdout: "3\n",
    stderr: expect.stringContaining("main.ts:3:13"),
  });
});

test("typedoc shows the right type and the comment", () => {
  const app = appIn(project, "typedoc", {
    ...recipeIn(PAGE, "typedoc"),
    "tsconfig.json": {
      compilerOptions: { strict: true, noEmit: true, rootDir: "src", lib: ["es2022"], skipLibCheck: true },
      include: ["src"],
    },
    "src/index.ts": `export * from "./text";`,
    "src/text.ts": TEXT,
  });
  mustRun(app, "npm run docs -- --json docs.json");
  const [lengthOf] = JSON.parse(app.read("docs.json")).children;
  const [signature] = lengthOf.signatures ?? lengthOf.type.declaration.signatures;
  expect(signature.type.types.map(({ name }) => name).sort()).toEqual(["number", "undefined"]);
  expect(JSON.stringify(lengthOf)).toContain("Counts the letters.");
});

describe.each([
  ["oxfmt", []],
  ["biome", ["format", "--write"]],
])("%s", (tool, args) => {
  // The call fits in 100 columns, but not in 80.
  const PLAIN = `function f( ) { return  ${"long".repeat(10)}(${"name".repeat(5)}, ${"name".repeat(5)}, 'a') }\n`;
  const PIPES = "export const n = 1   |@maybe>%+1\n";
  const FILES = { "package.json": {}, "plain.ts": PLAIN, "orders.pipes.ts": PLAIN + PIPES };

  test("fails on a file with pipes, and leaves it as it is", () => {
    const app = appIn(project, `${tool}-alone`, FILES);
    expect(app.run(tool, args).status).not.toBe(0);
    expect(app.read("orders.pipes.ts")).toBe(PLAIN + PIPES);
    expect(app.read("plain.ts")).not.toBe(PLAIN);
  });

  test("shares a project with Prettier, in one style", () => {
    const app = appIn(project, tool, { ...FILES, ...recipeIn("docs/prettier.md", tool) });
    expect(app.run(tool, args)).toMatchObject({ status: 0 });
    expect(runLine(app, "docs/prettier.md", "--write")).toMatchObject({ status: 0 });
    expect(app.read("orders.pipes.ts")).toBe(`${app.read("plain.ts")}export const n = 1 |@maybe> % + 1;\n`);
  });
});
