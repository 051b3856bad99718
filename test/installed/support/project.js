const { mkdtempSync } = require("node:fs");
const { delimiter, dirname, join } = require("node:path");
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

/** An application in a folder of `project`, which shares what that has installed. */
function appIn(project, folder, files) {
  const app = projectAt(project.path(folder));
  app.write(files);
  const PATH = project.path("node_modules/.bin") + delimiter + process.env.PATH;
  return { ...app, run: (command, args, env) => app.run(command, args, { PATH, ...env }) };
}

/** Gives what the command prints, or throws that. No argument may hold a space. */
function mustRun(project, command) {
  const [tool, ...args] = command.split(" ");
  const { status, output } = project.run(tool, args);
  if (status !== 0) throw new Error(`${command} failed:\n${output}`);
  return output;
}

module.exports = { TARBALL, appIn, installProject, mustRun };
