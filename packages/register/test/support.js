const { mkdtempSync } = require("node:fs");
const { join } = require("node:path");
const { linkedProject, projectAt } = require("../../../test/support/project");

// `test/installed` runs these tests again: from the tarball, and on later Nodes, whose hooks are different.
const { PIPE_ADVERBS_NODE: NODE = process.execPath, PIPE_ADVERBS_INSTALLED: INSTALLED } = process.env;

function newProject() {
  return INSTALLED ? projectAt(join(mkdtempSync(join(INSTALLED, "case-")), "app")) : linkedProject();
}

/** Runs the first of the files. */
function run(files, env) {
  const project = newProject();
  project.write({ "package.json": {}, ...files });
  const result = project.run(NODE, ["--import", "pipe-adverbs/register", Object.keys(files)[0]], env);
  project.remove();
  return result;
}

module.exports = { run };
