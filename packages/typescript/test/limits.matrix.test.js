const { ROOT, linkedProject, projectAt } = require("../../../test/support/project");
const { startServer } = require("../../../test/installed/support/tsserver");
const { errorsIn, pipeTsc, tsconfig } = require("./support/cases");
const { SHAPES, moduleWith } = require("./support/long");

const OPTIONS = { noUnusedLocals: false, plugins: [{ name: "pipe-adverbs/typescript" }] };
const shapes = Object.entries(SHAPES).map(([name, [limit, write]]) => ({ name, limit, write }));

test("pipe-tsc checks and writes the longest pipelines", () => {
  const files = shapes.map(({ write }, i) => [`a${i}.ts`, moduleWith(write(160))]);
  const project = linkedProject({
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig({
      ...OPTIONS,
      noEmit: false,
      outDir: "out",
      target: "es2015",
      declaration: true,
    }),
    ...Object.fromEntries(files),
  });
  const errors = errorsIn(pipeTsc(project).output).map(({ file, code }) => `${file} ${code}`);
  expect(errors.sort()).toEqual(files.map(([file]) => `${file} 2339`).sort());
  const script = `for (let i = 0; i < ${files.length}; i++) console.log(Boolean((await import("./out/a" + i + ".js")).result));`;
  expect(project.run(process.execPath, ["--input-type=module", "--eval", script]).output).toBe(
    "true\n".repeat(files.length),
  );
  project.remove();
});

describe("the editor checks the longest pipelines that it can, and refuses longer ones", () => {
  let project, server;
  beforeAll(() => {
    project = linkedProject({ "tsconfig.json": tsconfig(OPTIONS), "a.ts": "" });
    // Optimised code takes less stack, and would hide what a server meets when it has just started.
    server = startServer(projectAt(ROOT), ["--pluginProbeLocations", project.path()], ["--no-opt"]);
  });
  afterAll(async () => {
    await server.stop();
    project.remove();
  });

  async function codesIn(text) {
    const file = project.path("a.ts");
    await server.open(file, text);
    return (await server.request("semanticDiagnosticsSync", { file })).map(({ code }) => code);
  }

  test.each(shapes)("$limit $name", async ({ limit, write }) => {
    expect(await codesIn(moduleWith(write(limit)))).toEqual([2339]);
    if (limit < 160) expect(await codesIn(moduleWith(write(160)))).toEqual([100003]);
  });
});
