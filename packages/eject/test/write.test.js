// No failure and no signal may cost a source file, or leave a project half ejected.
const fs = require("node:fs");
const { ROOT, linkedProject } = require("../../../test/support/project");
const { command } = require("./support");

const COMMAND = `${ROOT}/dist/pipe-adverbs.cjs`;
const FILLER = "// Filler.\n".repeat(900);
const BEFORE = `export const a = b |> String(%);\n${FILLER}`;
const AFTER = `export const a = String(b);\n${FILLER}`;
const FILES = ["a.js", "linked.js", "z.js"];

let project;
beforeEach(() => {
  project = linkedProject(Object.fromEntries(FILES.map((file) => [`src/${file}`, BEFORE])));
  fs.linkSync(project.path("src/linked.js"), project.path("hard.js"));
  fs.symlinkSync("src/a.js", project.path("soft.js"));
  fs.chmodSync(project.path("src/a.js"), 0o751);
});
afterEach(() => {
  jest.restoreAllMocks();
  project.remove();
});

function expectAll(text) {
  expect(fs.readdirSync(project.path("src"))).toEqual(FILES);
  for (const file of [...FILES.map((name) => `src/${name}`), "hard.js", "soft.js"])
    expect([file, project.read(file)]).toEqual([file, text]);
  expect(fs.statSync(project.path("src/a.js")).mode & 0o777).toBe(0o751);
  expect(fs.lstatSync(project.path("soft.js")).isSymbolicLink()).toBe(true);
}

/** Runs the command in a process that sends itself `signal` once the first file has been replaced. */
function interrupted(signal) {
  project.write({
    "signal.cjs": `const fs = require("fs"), { renameSync } = fs;
      fs.renameSync = (...args) => { renameSync(...args); process.kill(process.pid, "${signal}"); };`,
  });
  return project.run(process.execPath, ["-r", "./signal.cjs", COMMAND, "eject", "src"]);
}

test("modes and links stay, and no copy is left", () => {
  expect(command(project, "eject", "soft.js", "src").status).toBe(0);
  expectAll(AFTER);
});

test("a limit on the size of files changes none", () => {
  const { status, stderr } = project.run("sh", [
    "-c",
    'ulimit -f 4; exec "$0" "$1" eject src',
    process.execPath,
    COMMAND,
  ]);
  expect([status, stderr]).toEqual([1, "src/a.js: file too large\n\nNothing was written.\n"]);
  expectAll(BEFORE);
});

test("Ctrl-C waits until all files are written and listed", () => {
  expect(interrupted("SIGINT")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Changed 3 of 3"),
  });
  expectAll(AFTER);
});

test("a run that is killed leaves each file whole, and the next one finishes", () => {
  expect(interrupted("SIGKILL").status).toBe(null);
  expect(FILES.map((file) => project.read(`src/${file}`))).toEqual([AFTER, BEFORE, BEFORE]);
  expect(command(project, "eject", "src").status).toBe(0);
  expectAll(AFTER);
});

test("the copy of a file that may be half written is kept, and named", () => {
  project.write({
    "src/.linked.js.eject-old": BEFORE,
    "src/.linked.js.eject-new": AFTER,
    "src/linked.js": "export",
  });
  expect(command(project, "eject", "src")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(".linked.js.eject-old"),
  });
  expect(project.read("src/.linked.js.eject-old")).toBe(BEFORE);
});

// Root may write to any file, so these make one call fail instead.
test.each([
  ["accessSync", "z.js"],
  ["writeFileSync", ".z.js.eject-new"],
  ["truncateSync", "linked.js"],
  ["renameSync", ".z.js.eject-new"],
])("a failure of %s on %s leaves all files as they were", (call, file) => {
  const real = fs[call];
  let hasFailed = false;
  jest.spyOn(fs, call).mockImplementation((path, ...rest) => {
    if (hasFailed || !path.endsWith(`/${file}`)) return real(path, ...rest);
    hasFailed = true;
    throw new Error("It failed.");
  });
  expect(command(project, "eject", "src")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/It failed[^]*Nothing was written/),
  });
  expectAll(BEFORE);
});
