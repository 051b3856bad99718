// A short session with a real tsserver. test/installed has the long ones, for each version of TypeScript.
const ts = require("typescript");
const { ROOT, linkedProject, projectAt } = require("../../../test/support/project");
const { edited, selected, startServer } = require("../../../test/installed/support/tsserver");
const { GLOBALS, tsconfig } = require("./support/cases");
const { IMPORTED_MODIFIERS } = require("./support/imported-modifiers");

jest.mock("node:path", () => ({ ...jest.requireActual("node:path") }));

describe("tsserver", () => {
  let project, server, file;
  const FILTER = 'import { filter } from "pipe-adverbs/runtime";\n';

  beforeAll(() => {
    project = linkedProject({
      "tsconfig.json": tsconfig({ noUnusedLocals: false, plugins: [{ name: "pipe-adverbs/typescript" }] }),
      "globals.d.ts": GLOBALS,
      "a.ts": "",
      "long.ts": `export const long = n\n${"  |> [%, %][0]\n".repeat(150)};\nexport const other = "text";`,
    });
    file = project.path("a.ts");
    server = startServer(projectAt(ROOT), ["--pluginProbeLocations", project.path()]);
  });
  afterAll(async () => {
    await server.stop();
    project.remove();
  });

  async function ask(command, marked, args) {
    const { text, place } = selected(marked);
    await server.open(file, text);
    return server.request(command, { file, ...place, ...args });
  }
  const errors = async (text) =>
    (await ask("semanticDiagnosticsSync", text)).map(
      ({ start, text }) => `${start.line}:${start.offset} ${text}`,
    );
  const hover = async (text) => (await ask("quickinfo", text)).displayString;

  test.each([
    ["stream |@‸", "streaming", "runtime"],
    ["const a = in @Res‸", "Result", "contexts"],
    ["@asy‸ function f() {}", "asyncMaybe", "contexts"],
  ])("completes %s with the import of %s", async (text, name, module) => {
    const entryNames = (await ask("completionInfo", text)).entries.filter((entry) => entry.name === name);
    const [{ codeActions }, twin] = await ask("completionEntryDetails", text, { entryNames });
    expect(twin).toBeUndefined();
    expect(edited("", codeActions[0].changes[0].textChanges)).toBe(
      `import { ${name} } from "pipe-adverbs/${module}";\n\n`,
    );
  });

  test("imports a missing modifier", async () => {
    const [fix] = await ask("getCodeFixes", "in @«AsyncResult» { return 1; };", { errorCodes: [2304] });
    expect(fix.description).toBe(`Import 'AsyncResult' from "pipe-adverbs/contexts"`);
  });

  test.each(IMPORTED_MODIFIERS)("hovers and reports in a block of %s", async (_, text) => {
    expect(await hover(text)).toBe("const value: number");
    expect(await errors(text)).toEqual(["4:16 Property 'nope' does not exist on type 'number'."]);
  });

  test("reports a mistake where it is", async () => {
    expect(await errors("user\n  |> %.name;")).toEqual(["2:6 '%' is possibly 'null'."]);
  });

  test("checks a compared maybe step that is the body of an arrow", async () => {
    expect(await errors('[user].filter((u) => (u |@maybe> %.age) === "admin");')).toEqual([
      "1:36 Property 'age' does not exist on type 'User'.",
    ]);
  });

  test.each([
    ["user |@maybe> ‸%.name;", "%: User"],
    [`${FILTER}const ‸users = [user] |@filter: u> u !== null;`, "const users: User[]"],
    [`${FILTER}[user] |@filter: u> u && ‸%.name;`, "%: User"],
  ])("hovers on %j", async (text, expected) => {
    expect(await hover(text)).toBe(expected);
  });

  test("completes a half-typed step, and offers the standard adverbs", async () => {
    const names = async (text) => (await ask("completionInfo", text)).entries.map(({ name }) => name);
    expect(await names("user |@maybe> %.‸")).toEqual(["boss", "name", "tags"]);
    expect(await names("list |@fi‸")).toEqual(expect.arrayContaining(["filter", "find", "first"]));
  });

  test("renames the name of a step, and not its topic", async () => {
    const text = `${FILTER}[user] |@filter: ‸u> u && %.name;`;
    const { locs } = await ask("rename", text);
    const edits = locs[0].locs.map((span) => ({ ...span, newText: "one" }));
    expect(edited(selected(text).text, edits)).toBe(`${FILTER}[user] |@filter: one> one && %.name;`);
  });

  test("imports a standard adverb", async () => {
    const [{ changes }] = await ask("getCodeFixes", "list |@«filter»> % > 1;", { errorCodes: [2304] });
    expect(edited("list |@filter> % > 1;", changes[0].textChanges)).toBe(`${FILTER}\nlist |@filter> % > 1;`);
  });

  test("gives up on a pipeline that would overflow its stack, and checks the files that import it", async () => {
    expect(await errors('import { long, other } from "./long";\nlong.any;\nother.size;')).toEqual([
      "3:7 Property 'size' does not exist on type '\"text\"'.",
    ]);
    await server.open(project.path("long.ts"), project.read("long.ts"));
    expect(await server.request("semanticDiagnosticsSync", { file: project.path("long.ts") })).toMatchObject([
      { code: 100003, start: { line: 84, offset: 3 }, text: expect.stringContaining("nests too deeply") },
    ]);
  });
});

test.each([
  ["C:/app/.babelrc", '{ "plugins": [["pipe-adverbs/babel", { "topicToken": "^^" }]] oops', "^^"],
  ["C:/app/tsconfig.json", "{ oops", "%"],
])("on Windows, it reads %s though that has a syntax error", (config, text, topicToken) => {
  Object.assign(require("node:path"), require("node:path").win32);
  const { settingsFor } = require("../dist/editor/project-settings");
  const fileExists = (name) => name.replaceAll("\\", "/") === config;
  const readFile = jest.fn(() => text);
  const project = { getCompilerOptions: () => ({}), projectKind: ts.server.ProjectKind.Inferred };
  const windows = { ...ts, sys: { ...ts.sys, fileExists, readFile } };
  expect(settingsFor(windows, project, "C:\\app\\src\\a.ts")).toMatchObject({ topicToken });
  expect(readFile.mock.calls).toEqual([[config]]);
});
