const { mkdtempSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { projectAt } = require("../../support/project");

const TARBALL = process.env.PIPE_ADVERBS_TARBALL;

/** A project outside this repository that has installed `packages` and nothing else. */
function installProject(packages, manifest = {}) {
  const project = projectAt(mkdtempSync(join(dirname(TARBALL), "project-")));
  project.write({ "package.json": { name: "app", private: true, ...manifest } });
  const install = project.run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...packages]);
  if (install.status !== 0) throw new Error(install.output);
  return project;
}

module.exports = { TARBALL, installProject };
