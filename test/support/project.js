const { spawnSync } = require("node:child_process");
const { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { delimiter, dirname, join } = require("node:path");
const { stripVTControlCharacters } = require("node:util");

const ROOT = join(__dirname, "../..");

function projectAt(folder) {
  const path = (...parts) => join(folder, ...parts);
  return {
    path,
    read: (file) => readFileSync(path(file), "utf8"),
    /** Takes file names to contents. An object is written as JSON. */
    write(files) {
      for (const [file, content] of Object.entries(files)) {
        mkdirSync(dirname(path(file)), { recursive: true });
        const isRaw = typeof content === "string" || Buffer.isBuffer(content);
        writeFileSync(path(file), isRaw ? content : JSON.stringify(content, null, 2));
      }
    },
    /** Runs a command with the project's own tools first on the PATH. */
    run(command, args = [], env = {}) {
      const PATH = path("node_modules/.bin") + delimiter + process.env.PATH;
      const options = {
        cwd: folder,
        encoding: "utf8",
        maxBuffer: 2 ** 28,
        env: { ...process.env, PATH, ...env },
      };
      const { error, status, stdout, stderr } = spawnSync(command, args, options);
      if (error) throw error;
      return { status, stdout, stderr, output: stripVTControlCharacters(stdout + stderr) };
    },
    remove: () => rmSync(folder, { recursive: true }),
  };
}

/** A temporary project that sees this repository's packages and tools, `pipe-adverbs` among them. */
function linkedProject(files = {}) {
  const parent = projectAt(mkdtempSync(join(tmpdir(), "pipe-adverbs-")));
  symlinkSync(join(ROOT, "node_modules"), parent.path("node_modules"), "junction");
  const project = projectAt(parent.path("app"));
  mkdirSync(project.path("node_modules"), { recursive: true });
  symlinkSync(ROOT, project.path("node_modules/pipe-adverbs"), "junction");
  symlinkSync(join(ROOT, "node_modules/.bin"), project.path("node_modules/.bin"), "junction");
  project.write({ "package.json": { name: "app", private: true }, ...files });
  return { ...project, remove: parent.remove };
}

module.exports = { ROOT, linkedProject, projectAt };
