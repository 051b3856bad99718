// A stand-in for Microsoft's native extension, which only the marketplace has. It has that extension's name,
// for which the built-in one steps aside. It obeys the same setting, runs the real server of TypeScript 7,
// and has `registerLspMiddleware` as `typescript/vscode` declares it.
const { join } = require("node:path");
const { buildSync } = require("esbuild");
const { strToU8, zipSync } = require("fflate");
const { typeScriptFolder } = require("../../../packages/typescript-native/test/versions");
const { ROOT } = require("../../support/project");

const MANIFEST = {
  publisher: "TypeScriptTeam",
  name: "native-preview",
  version: "0.0.1",
  engines: { vscode: "^1.104.0" },
  main: "./extension.js",
  activationEvents: ["onLanguage:typescript"],
};

const CODE = `
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

exports.activate = async () => {
  const changes = new Map();
  async function sendRequest(type, params, token, next) {
    const answer = await next(type, params, token);
    const change = changes.get(type.method ?? type);
    return change ? change(answer, { params }) : answer;
  }
  const client = new LanguageClient(
    "js/ts",
    { command: "node", args: [${JSON.stringify(join(typeScriptFolder("7.1"), "bin/tsc"))}, "--lsp", "--stdio"] },
    { documentSelector: [{ scheme: "file", language: "typescript" }], middleware: { sendRequest } },
  );
  const isOn = () => vscode.workspace.getConfiguration("js/ts").get("experimental.useTsgo");
  vscode.workspace.onDidChangeConfiguration(() => !isOn() && client.stop());
  vscode.commands.registerCommand("typescript.native-preview.restart", () => client.restart());
  if (isOn()) await client.start();
  return {
    registerLspMiddleware(method, change) {
      changes.set(method, change);
      return { dispose: () => changes.delete(method) };
    },
  };
};`;

/** The bytes of its .vsix file. */
function nativeExtension() {
  const { outputFiles } = buildSync({
    stdin: { contents: CODE, resolveDir: join(ROOT, "packages/vscode") },
    bundle: true,
    platform: "node",
    external: ["vscode"],
    write: false,
  });
  const manifest = strToU8(JSON.stringify(MANIFEST));
  return Buffer.from(
    zipSync({ extension: { "package.json": manifest, "extension.js": outputFiles[0].contents } }),
  );
}

module.exports = { nativeExtension };
