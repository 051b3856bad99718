// The releases of TypeScript 7 that the tests run on.
const { mkdirSync, symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("../../../test/support/project");

/** Each is a devDependency of one workspace, since an alias would take over the root's `tsc` command. */
const WORKSPACES = { "7.0": "typescript-common", 7.1: "typescript-native" };

const NATIVE_VERSIONS = Object.keys(WORKSPACES);

const typeScriptFolder = (version) => join(ROOT, "packages", WORKSPACES[version], "node_modules/typescript");

/** Gives a project from test/support/project.js this version as its `typescript`. */
function withTypeScript(version, project) {
  mkdirSync(project.path("node_modules"), { recursive: true });
  symlinkSync(typeScriptFolder(version), project.path("node_modules/typescript"), "junction");
  return project;
}

module.exports = { NATIVE_VERSIONS, typeScriptFolder, withTypeScript };
