// The extension carries all that it loads. test/slow has it in a real VS Code.
const { execFileSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { unzipSync } = require("fflate");
const { startEditor } = require("../../packages/language-server/test/support/editor");
const { withTypeScript } = require("../../packages/typescript-native/test/versions");
const { ROOT, projectAt } = require("../support/project");
const { installProject } = require("./support/project");
const { startServer } = require("./support/tsserver");

let project, manifest;

beforeAll(() => {
  execFileSync(process.execPath, ["--import", "tsx", "packages/vscode/build.ts"], { cwd: ROOT });
  const files = Object.entries(unzipSync(readFileSync(join(ROOT, "packages/vscode/pipe-adverbs.vsix"))));
  project = installProject(["typescript@6"]);
  project.write(Object.fromEntries(files.map(([name, bytes]) => [name, Buffer.from(bytes)])));
  manifest = JSON.parse(project.read("extension/package.json"));
});

test("its plugin answers in a project that has installed and set nothing", async () => {
  const [{ name }] = manifest.contributes.typescriptServerPlugins;
  project.write({ "app/tsconfig.json": {}, "app/a.ts": "" });
  const file = project.path("app/a.ts");
  const server = startServer(project, [
    "--globalPlugins",
    name,
    "--pluginProbeLocations",
    project.path("extension"),
  ]);
  try {
    await server.open(file, "[7] |@each> [%.nope];");
    expect(await server.request("syntacticDiagnosticsSync", { file })).toEqual([]);
    expect(await server.request("semanticDiagnosticsSync", { file })).toMatchObject([
      { text: "Property 'nope' does not exist on type 'number'." },
    ]);
  } finally {
    await server.stop();
  }
});

test("its language server answers in a project that has only TypeScript 7", async () => {
  const app = withTypeScript("7.1", projectAt(project.path("native")));
  app.write({ "tsconfig.json": {}, "a.ts": "" });
  const editor = startEditor(app, { installedIn: project.path("extension") });
  try {
    await editor.initialize();
    expect(await editor.errors("[7] |@each> [%.nope];")).toEqual([
      "1:16-1:20 Property 'nope' does not exist on type 'number'.",
    ]);
    const { items } = await editor.ask("completion", "[7] |@each> [%]; unbo‸");
    expect(items.filter(({ label }) => label === "unbox")).toEqual([]);
  } finally {
    await editor.stop();
  }
});

test("its compiler runs", () => {
  project.write({
    "extension/try.js": `const { compileForReading } = require("@pipe-adverbs/compile/internal");
console.log(compileForReading("(x as T) |@maybe> %.a;", { filename: "a.ts" }));`,
  });
  expect(project.run("node", ["extension/try.js"]).output).toContain('from "pipe-adverbs/runtime"');
});

test("its grammar is the one that the manifest names", () => {
  const [{ path, scopeName }] = manifest.contributes.grammars;
  expect(JSON.parse(project.read(join("extension", path)))).toMatchObject({ scopeName });
});
