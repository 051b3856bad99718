const { testCases, tsconfig } = require("../../packages/typescript/test/support/cases");
const { codeBlocks, filesIn } = require("../support/docs");
const { TARBALL, installProject } = require("./support/project");
const { startServer } = require("./support/tsserver");

const PAGE = "docs/typescript.md";

describe("TypeScript 5.9", () => {
  let installed;
  beforeAll(() => (installed = installProject([TARBALL, "typescript@5.9"])));

  testCases(() => ({ ...installed, remove() {} }));

  test("finds the runtime's types under its default moduleResolution", () => {
    installed.write({
      "a.ts": 'import { each } from "pipe-adverbs/runtime";\n[1] |@each> % |@maybe> [%.size];',
    });
    expect(installed.run("pipe-tsc", ["--noEmit", "a.ts"]).output).toBe(
      "a.ts(2,27): error TS2339: Property 'size' does not exist on type 'number'.\n",
    );
  });
});

// test/installed/pipe-tsc.test.js has TypeScript 6 under its own name.
test("the manual's project gives the manual's output, with the package that forwards to TypeScript 6", () => {
  const project = installProject([TARBALL, "typescript@npm:@typescript/typescript6"]);
  project.write(filesIn(PAGE));
  const { code } = codeBlocks(PAGE).find(({ language }) => language === "text");
  expect(project.run("pipe-tsc")).toMatchObject({ status: 2, output: code });
});

test("on TypeScript 5.8, the editor says why it cannot read a pipe", async () => {
  const project = installProject([TARBALL, "typescript@5.8"]);
  project.write({
    "tsconfig.json": tsconfig({ plugins: [{ name: "pipe-adverbs/typescript" }] }),
    "a.ts": "",
  });
  const file = project.path("a.ts");
  const server = startServer(project);
  try {
    await server.open(file, "1 |> %;");
    const [{ text }] = await server.request("syntacticDiagnosticsSync", { file });
    expect(text).toMatch(/^pipe-adverbs\/typescript needs typescript 5\.9 or later.* has typescript 5\.8/);
  } finally {
    await server.stop();
  }
});

test("with no TypeScript, pipe-tsc says what to install", () => {
  const { status, stderr } = installProject([TARBALL]).run("pipe-tsc");
  expect(status).toBe(1);
  expect(stderr).toContain("npm install --save-dev typescript@7");
});
