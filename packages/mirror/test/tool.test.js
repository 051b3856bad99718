// What passes between the user and the tool: arguments, input, output, exit codes and signals.
const { spawnSync } = require("node:child_process");
const { once } = require("node:events");
const { pathToFileURL } = require("node:url");
const { Replacer } = require("../dist/replace");
const { CLI, mirrorProject } = require("./support");

let project;
beforeAll(() => (project = mirrorProject({ "a.txt": "a", "node_modules/dep/index.js": "" })));
afterEach(() => expect(project.leftovers()).toEqual([]));
afterAll(() => project.remove());

/** Runs a line of the shell in which `mirror` is our command. */
const inShell = (line) =>
  spawnSync("sh", ["-c", `mirror() { node "${CLI}" mirror -- "$@"; }; ${line}`], project.optionsFor());

test("all after -- is the tool's, as are stdin and the exit code", () => {
  const args = ["--help", "-v", "eject", "--", "", "$HOME *"];
  const result = project.mirror(["--", "sh", "-c", 'cat; printf "[%s]" "$@"; exit 7', "sh", ...args], {
    input: "in",
  });
  expect(result).toMatchObject({ status: 7, stdout: "in[--help][-v][eject][--][][$HOME *]", stderr: "" });
});

test("each spelling of the copy's path becomes the user's, and other bytes stay", () => {
  const script = `
    const file = path.resolve("a.txt");
    const dependency = path.relative(".", require.resolve("dep"));
    console.error([file, url.pathToFileURL(file), JSON.stringify(file).replaceAll("/", "\\\\/"), dependency].join("\\n"));
    process.stdout.write(Buffer.from([0xff, 0, 0xc3, 0x2f]));`;
  const { stdout, stderr } = project.mirror(["--", "node", "-e", script], { encoding: "buffer" });
  const file = project.path("a.txt");
  expect(String(stderr).split("\n")).toEqual([
    file,
    pathToFileURL(file).href,
    `"${file.replaceAll("/", "\\/")}"`,
    "node_modules/dep/index.js",
    "",
  ]);
  expect([...stdout]).toEqual([0xff, 0, 0xc3, 0x2f]);
});

test("a path is replaced wherever the output is cut, and nothing else waits", () => {
  const replacements = new Map([["/t/é/", "/"]]);
  const bytes = Buffer.from("/t/t/é/a /t/é//t/é/b /t/");
  for (let size = 1; size <= bytes.length; size++) {
    const replacer = new Replacer(replacements);
    const parts = [];
    for (let at = 0; at < bytes.length; at += size) parts.push(replacer.next(bytes.subarray(at, at + size)));
    expect([String(Buffer.concat(parts)), String(replacer.rest())]).toEqual(["/t/a //b ", "/t/"]);
  }
});

const testOnLinux = process.platform === "linux" ? test : test.skip;

testOnLinux("output that cannot be written is a failure", () => {
  const stderr = expect.stringContaining("Cannot write the output: no space left");
  expect(inShell("mirror echo report > /dev/full")).toMatchObject({ status: 1, stderr });
});

testOnLinux("stdout and stderr keep their order, and can be opened", () => {
  const { stdout } = inShell(`mirror sh -c 'for n in 1 2 3; do echo $n; echo e > /dev/stderr; done' 2>&1`);
  expect(stdout).toBe("1\ne\n2\ne\n3\ne\n");
});

test("a reader that leaves ends the tool, and a slow one gets everything", () => {
  expect(inShell("mirror yes | head -1")).toMatchObject({ stdout: "y\n", stderr: "" });
  expect(inShell("mirror head -c 150000 /dev/zero | (sleep 1; wc -c)").stdout.trim()).toBe("150000");
});

test("a process that the tool leaves running is not waited for", () => {
  const { status, stdout } = project.shell("sleep 1000 & echo $!");
  process.kill(Number(stdout));
  expect(status).toBe(0);
});

test("a signal that ends the tool ends the mirror", () => {
  expect(project.shell("echo last; kill -KILL $$")).toMatchObject({ signal: "SIGKILL", stdout: "last\n" });
});

test("two runs at once have a copy each, and each passes on its signals", async () => {
  const start = (script) => project.start("sh", "-c", script);
  const writer = start("printf b > a.txt; echo ready; exec sleep 1000");
  await once(writer.stdout, "data");
  const reader = start("trap 'exit 3' INT; cat a.txt; while :; do sleep 0.05; done");
  expect(String(await once(reader.stdout, "data"))).toBe("a");
  writer.kill("SIGTERM");
  expect(await once(writer, "exit")).toEqual([null, "SIGTERM"]);
  expect(project.leftovers()).toHaveLength(1);
  reader.kill("SIGINT");
  expect(await once(reader, "exit")).toEqual([3, null]);
});

test.each([
  [["--", "no-such-tool"], 127, 'The command "no-such-tool" was not found'],
  [["--", "./a.txt"], 126, "Cannot run ./a.txt: permission denied"],
  [["--", "./a.txt/b"], 126, "Cannot run ./a.txt/b: not a directory"],
  [["oxlint"], 2, 'Name the command to run, after "--".'],
  [["--fix", "--", "true"], 2, "Unknown option '--fix'"],
  [["--root", "node_modules", "--", "true"], 2, "must be within --root"],
])("%j ends with %i", (args, status, message) => {
  expect(project.mirror(args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
