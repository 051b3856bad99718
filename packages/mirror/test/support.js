const { spawn, spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { dirname, join } = require("node:path");
const { ROOT, projectAt } = require("../../../test/support/project");

const CLI = join(ROOT, "dist/pipe-adverbs.cjs");

/**
 * A project with a temporary folder and a cache of its own. Both its path and that of its copies have to be
 * escaped in a URL. `links` are from a path in the project to the link's text.
 */
function mirrorProject(files, links = {}) {
  const parent = projectAt(fs.mkdtempSync(join(fs.realpathSync(tmpdir()), "pipe-adverbs-")));
  const project = projectAt(parent.path("home/my app é"));
  project.write({ "package.json": { name: "app" }, ...files });
  for (const [link, target] of Object.entries(links)) {
    fs.mkdirSync(dirname(project.path(link)), { recursive: true });
    fs.symlinkSync(target.replace("ROOT", project.path()), project.path(link));
  }
  const temp = parent.path("temp ü");
  fs.mkdirSync(temp);
  const optionsFor = ({ cwd = ".", env, ...options } = {}) => ({
    cwd: project.path(cwd),
    env: { ...process.env, TMPDIR: temp, XDG_CACHE_HOME: parent.path("cache"), ...env },
    encoding: "utf8",
    ...options,
  });
  const mirror = (args, options) =>
    spawnSync(process.execPath, [CLI, "mirror", ...args], optionsFor(options));
  return {
    ...project,
    mirror,
    optionsFor,
    shell: (script, options) => mirror(["--", "sh", "-ec", script], options),
    start: (...command) => spawn(process.execPath, [CLI, "mirror", "--", ...command], optionsFor()),
    leftovers: () => fs.readdirSync(temp),
    /** All that is in the project and beside it. */
    state: () => stateOf(parent.path("home")),
    remove: parent.remove,
  };
}

function stateOf(path) {
  const stats = fs.lstatSync(path);
  if (stats.isSymbolicLink()) return fs.readlinkSync(path);
  if (stats.isFile())
    return [stats.mode, createHash("sha1").update(fs.readFileSync(path)).digest("hex")].join();
  return Object.fromEntries(fs.readdirSync(path).map((name) => [name, stateOf(join(path, name))]));
}

module.exports = { CLI, mirrorProject };
