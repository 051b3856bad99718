// The server among files that change, and with editors and projects of each kind.
const { chmodSync, renameSync, rmSync, symlinkSync } = require("node:fs");
const { linkedProject } = require("../../../test/support/project");
const { NATIVE_VERSIONS, withTypeScript } = require("../../typescript-native/test/versions");
const { tsconfig } = require("../../typescript/test/support/cases");
const { CAPABILITIES, place, startEditor } = require("./support/editor");

const entry = (options) => tsconfig({ plugins: [{ name: "pipe-adverbs/typescript", ...options }] });
const IMPORTER = 'import { value } from "./deep/er/value";\nvalue.nope;\n';
const missingOn = (type) => `2:7-2:11 Property 'nope' does not exist on type '${type}'.`;

let project, editor;
afterEach(async () => {
  await editor?.stop();
  project.remove();
});

describe.each(NATIVE_VERSIONS)("on TypeScript %s", (version) => {
  async function start(files, options = () => ({})) {
    project = withTypeScript(version, linkedProject({ "tsconfig.json": tsconfig(), ...files }));
    editor = startEditor(project, options());
    return (await editor.initialize()).capabilities;
  }

  test("follows the disk and pushes errors, for an editor that neither watches nor pulls", async () => {
    const capabilities = { workspace: { configuration: true } };
    expect(await start({ "a.ts": IMPORTER }, () => ({ capabilities }))).not.toHaveProperty(
      "diagnosticProvider",
    );
    const pushed = (expected) =>
      editor.next(
        "textDocument/publishDiagnostics",
        ({ uri, diagnostics }) =>
          uri === editor.uriOf("a.ts") &&
          expected.test(diagnostics.map(({ range, message }) => `${place(range)} ${message}`).join("\n")),
      );
    const [MISSING, NONE] = [/^1:23.*Cannot find module.*$/, /^$/];
    const value = (code) => project.write({ "deep/er/value.ts": `export const value = ${code};` });

    await editor.open("a.ts");
    await pushed(MISSING);
    value("Date.now() |@maybe> [%]");
    await pushed(/^2:7.*'number\[\]'.$/);
    value("Date() |> [%]");
    await pushed(/^2:7.*'string\[\]'.$/);
    value("[true]");
    await pushed(/^2:7.*'boolean\[\]'.$/);
    value("1 |> { nope: % }");
    await pushed(NONE);
    renameSync(project.path("deep"), project.path("elsewhere"));
    await pushed(MISSING);
    renameSync(project.path("elsewhere"), project.path("deep"));
    await pushed(NONE);

    await editor.open("deep/er/value.ts", "export const value = Date() |> [[%]];");
    await pushed(/^2:7.*'string\[\]\[\]'.$/);
    await editor.close("deep/er/value.ts");
    await pushed(NONE);
    rmSync(project.path("deep/er/value.ts"));
    await pushed(MISSING);
    await editor.close("a.ts");
    await pushed(NONE);
  });

  test("asks an editor that pulls to do so again after a change on disk", async () => {
    const capabilities = {
      ...CAPABILITIES,
      workspace: { configuration: true, diagnostics: { refreshSupport: true } },
    };
    await start({ "a.ts": IMPORTER, "deep/er/value.ts": "export const value = Date() |> %;" }, () => ({
      capabilities,
    }));
    expect(await editor.errors(IMPORTER)).toEqual([missingOn("string")]);
    project.write({ "deep/er/value.ts": "export const value = Date() |> %.length;" });
    do await editor.next("workspace/diagnostic/refresh");
    while ((await editor.errors(IMPORTER))[0] !== missingOn("number"));
  });

  test("takes each file's settings from its own project, and follows them", async () => {
    const text = "Date() |> ^^.nope;";
    await start({
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
      "tsconfig.app.json": { extends: "./base.json", include: ["src"] },
      "base.json": entry({ topicToken: "^^" }),
      "src/a.ts": text,
    });
    expect(await editor.errors(text, "src/a.ts")).toEqual([
      expect.stringContaining("1:14-1:18 Property 'nope'"),
    ]);
    project.write({ "base.json": entry({ topicToken: "$" }) });
    await editor.notify("workspace/didChangeWatchedFiles", {
      changes: [{ uri: editor.uriOf("base.json"), type: 2 }],
    });
    expect(await editor.errors(text, "src/a.ts")).toEqual([expect.stringContaining('must be one of "%"')]);
  });

  test.each(["app", null])("reads files with pipes beyond the editor's folder, which is %s", async (root) => {
    const text =
      'import { a } from "../../near/a";\nimport { b } from "linked";\nimport { c } from "../../lib/c";\n‸[a, b, c] |> %.nope;';
    await start(
      {
        "app/tsconfig.json": { ...tsconfig({ rootDir: ".." }), references: [{ path: "../lib" }] },
        "app/src/a.ts": text.replace("‸", ""),
        "near/a.ts": "export const a = Date() |> [%];",
        "linked/package.json": { name: "linked", exports: "./b.ts" },
        "linked/b.ts": "export const b = Date() |> [%];",
        "lib/tsconfig.json": tsconfig({ composite: true, noEmit: false }),
        "lib/c.ts": "export const c = Date() |> [%];",
      },
      () => {
        symlinkSync(project.path("linked"), project.path("node_modules/linked"), "junction");
        return { root: root && project.path(root) };
      },
    );
    expect(await editor.errors(text, "app/src/a.ts")).toEqual([
      expect.stringContaining("on type 'string[][]'."),
    ]);
  });

  test("serves JavaScript, odd file names, UTF-16 files and documents that are no files", async () => {
    const text = 'import { value } from "./é @[x] #1/value";\nvalue |@maybe> ‸%.nope;';
    await start({
      "tsconfig.json": tsconfig({ allowJs: true, checkJs: true }),
      "a.js": "",
      "é @[x] #1/value.ts": Buffer.from("\uFEFFexport const value = Date() |> [%];", "utf16le"),
    });
    expect(await editor.hover(text, "a.js")).toContain("%: string[]");
    expect(await editor.errors(text, "a.js")).toEqual([expect.stringContaining("2:18-2:22 Property 'nope'")]);
    const [{ targetUri, targetSelectionRange }] = await editor.ask(
      "definition",
      text.replace("‸", "").replace("\n", "\n‸"),
      {},
      "a.js",
    );
    expect([targetUri, place(targetSelectionRange)]).toEqual([
      editor.uriOf("é @[x] #1/value.ts"),
      "1:14-1:19",
    ]);

    const textDocument = {
      uri: "untitled:Untitled-1",
      languageId: "typescript",
      version: 1,
      text: "1 |> %.nope;",
    };
    await editor.notify("textDocument/didOpen", { textDocument });
    const { items } = await editor.request("textDocument/diagnostic", { textDocument });
    expect(items.map(({ range }) => place(range))).toEqual(["1:8-1:12"]);
    expect(await editor.stop()).toBe(0);
  });
});

describe("a TypeScript that it cannot use", () => {
  const BINARIES = `node_modules/@typescript/typescript-${process.platform}-${process.arch}`;

  /** A server that answers `initialize` with `result`, and knows no other request. */
  const serverWith = (result) => `#!/usr/bin/env node
const connection = require("vscode-languageserver-protocol/node").createMessageConnection(process.stdin, process.stdout);
connection.onRequest("initialize", () => (${JSON.stringify(result)}));
connection.listen();`;

  function startWith(script) {
    project = linkedProject({
      "node_modules/typescript/package.json": { name: "typescript", version: "8.0.0" },
      [`${BINARIES}/package.json`]: { version: "8.0.0" },
      [`${BINARIES}/lib/tsc`]: script,
    });
    chmodSync(project.path(BINARIES, "lib/tsc"), 0o755);
    editor = startEditor(project);
  }

  test("version 6 is told of the plugin", async () => {
    project = linkedProject();
    editor = startEditor(project);
    await expect(editor.initialize()).rejects.toThrow(
      /needs typescript 7 or later. This project has typescript 6.*plugin/,
    );
    expect((await editor.next("window/showMessage")).message).toContain("needs typescript 7");
  });

  test.each([
    ["#!/bin/sh\nexit 1", "did not start"],
    [serverWith({ capabilities: {} }), "gives no diagnostics on request"],
    [serverWith({ capabilities: { positionEncoding: "utf-8" } }), "counts columns in utf-8"],
  ])("%#: one whose server has changed is refused", async (script, reason) => {
    startWith(script);
    await expect(editor.initialize()).rejects.toThrow(
      `cannot use typescript 8.0.0: its language server ${reason}.`,
    );
  });

  test("one that has lost a request ends the server with a message", async () => {
    startWith(serverWith({ capabilities: { diagnosticProvider: {} } }));
    await editor.initialize();
    await editor.open("a.ts", "1 |> %;");
    expect((await editor.next("window/showMessage")).message).toContain("does not tell a file's project");
    expect(await editor.exited).toBe(1);
  });
});
