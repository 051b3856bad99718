// Other releases of Node: conda-forge's build where micromamba is installed, and else the npm package.
const { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } = require("node:fs");
const { tmpdir, userInfo } = require("node:os");
const { delimiter, join } = require("node:path");
const { projectAt } = require("../../support/project");

const CACHE = join(tmpdir(), `pipe-adverbs-node-${userInfo().username}`);

const hasMicromamba = process.env.PATH.split(delimiter).some((folder) =>
  existsSync(join(folder, "micromamba")),
);

/** The path of a `node` of that version, such as 24 or "24.11". It is kept for later runs. */
function nodeBinary(version) {
  if (`${process.versions.node}.`.startsWith(`${version}.`)) return process.execPath;
  const folder = join(CACHE, String(version));
  const binary = join(folder, "node/bin/node");
  if (existsSync(binary)) return binary;

  // Test files run side by side, so a folder gets its name only once it is complete.
  mkdirSync(CACHE, { recursive: true });
  const draft = projectAt(mkdtempSync(`${folder}-`));
  install(version, draft);
  if (existsSync(binary)) draft.remove();
  else renameSync(draft.path(), folder);
  return binary;
}

function install(version, draft) {
  const { status, output } = hasMicromamba
    ? draft.run("micromamba", ["create", "-qy", "-p", "./node", "-c", "conda-forge", `nodejs=${version}`])
    : draft.run("npm", ["install", "--prefix", ".", `node@${version}`]);
  if (status !== 0) throw new Error(output);
  if (!hasMicromamba) symlinkSync("node_modules/node", draft.path("node"));
}

/** Makes that Node run the project's commands. Call it after the last install, which may remove it. */
function useNode(project, version) {
  const link = project.path("node_modules/.bin/node");
  rmSync(link, { force: true });
  symlinkSync(nodeBinary(version), link);
  return project;
}

module.exports = { nodeBinary, useNode };
