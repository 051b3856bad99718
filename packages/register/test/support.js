const { mkdtempSync } = require("node:fs");
const { join } = require("node:path");
const { linkedProject, projectAt } = require("../../../test/support/project");

// `test/installed` runs these tests again: from the tarball, and on later Nodes, whose hooks are different.
const { PIPE_ADVERBS_NODE: NODE = process.execPath, PIPE_ADVERBS_INSTALLED: INSTALLED } = process.env;

function newProject() {
  return INSTALLED ? projectAt(join(mkdtempSync(join(INSTALLED, "case-")), "app")) : linkedProject();
}

/** For slow tests that would show nothing new on those runs. */
const describeOnce = INSTALLED ? describe.skip : describe;

/** A project with a cache of its own, in `.cache`. `start` runs the first of the files. */
function registerProject(files) {
  const project = newProject();
  project.write({ "package.json": {}, ...files });
  const args = ["--import", "pipe-adverbs/register", Object.keys(files)[0]];
  const env = { XDG_CACHE_HOME: project.path(".cache"), PIPE_ADVERBS_DISABLE_CACHE: "" };
  return { ...project, args, env, start: (more) => project.run(NODE, args, { ...env, ...more }) };
}

function run(files, env) {
  const project = registerProject(files);
  const result = project.start(env);
  project.remove();
  return result;
}

/** With `SPY_ENV`, it prints each file that is loaded to stderr, on the thread of the import hooks too. */
const SPY = {
  "spy.cjs": `const { dlopen } = process, { prototype } = require("node:module"), { _compile } = prototype;
    const note = (file) => require("node:fs").writeSync(2, file + "\\n");
    process.dlopen = (...all) => (note(all[1]), dlopen(...all));
    prototype._compile = function (...all) { return note(all[1]), _compile.apply(this, all); };`,
};
const SPY_ENV = { NODE_OPTIONS: "--require ./spy.cjs" };

const compilersIn = (stderr) =>
  ["@babel", "@oxc-transform", "@ts-morph", "fork-7"].filter((name) => stderr.includes(name));

const checkGenerated = (...args) => projectAt(__dirname).run(NODE, ["generated/run.js", ...args]).output;

module.exports = { NODE, SPY, SPY_ENV, checkGenerated, compilersIn, describeOnce, registerProject, run };
