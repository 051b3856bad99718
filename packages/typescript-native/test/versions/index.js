// The releases of TypeScript 7 that the tests run on.
const { mkdirSync, symlinkSync } = require("node:fs");
const { dirname, join } = require("node:path");

const NATIVE_VERSIONS = ["7.0", "7.1"];

const typeScriptFolder = (version) =>
  dirname(require.resolve("typescript/package.json", { paths: [join(__dirname, version)] }));

/** Gives a project from test/support/project.js this version as its `typescript`. */
function withTypeScript(version, project) {
  mkdirSync(project.path("node_modules"), { recursive: true });
  symlinkSync(typeScriptFolder(version), project.path("node_modules/typescript"), "junction");
  return project;
}

module.exports = { NATIVE_VERSIONS, typeScriptFolder, withTypeScript };
