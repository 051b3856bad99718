const { mkdtempSync, realpathSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join, relative } = require("node:path");
const { run } = require("@pipe-adverbs/doctor/command");
const { projectAt } = require("../../../test/support/project");

const STEP =
  /^(?:Create (.*)|In (.*), (?:at|above) line (\d+), (?:change|add)|Beside .*, run):\n((?: {2}[-+$] .*\n)+)/gm;

/** Does to the project just what the doctor's report says. Gives the commands that it asks to run. */
function follow(project, report) {
  const commands = [];
  for (const [, created, changed, line, body] of report.matchAll(STEP)) {
    const marked = (mark) => body.split("\n").flatMap((each) => (each[2] === mark ? each.slice(4) : []));
    commands.push(...marked("$"));
    if (created) project.write({ [created]: marked("+").join("\n") + "\n" });
    if (!changed) continue;
    const [, mark, text] = /^(\uFEFF?)([^]*)/.exec(project.read(changed));
    const lines = text.split(/\r?\n/);
    expect(lines.splice(line - 1, marked("-").length, ...marked("+"))).toEqual(marked("-"));
    project.write({ [changed]: mark + lines.join(text.includes("\r\n") ? "\r\n" : "\n") });
  }
  return commands;
}

/** Gives a function that makes a project which depends on our package. All are removed after the tests. */
function useProjects() {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), "pipe-adverbs-doctor-")));
  afterAll(() => rmSync(parent, { recursive: true }));
  return (manifest, files = {}) => {
    const project = projectAt(mkdtempSync(join(parent, "app-")));
    project.write({ "package.json": { dependencies: { "pipe-adverbs": "*" }, ...manifest }, ...files });
    return project;
  };
}

/** Runs the doctor in this process. The paths in `output` start from the project. */
function doctor(project, folder = ".") {
  let output = "";
  const spies = ["log", "error"].map((name) =>
    jest.spyOn(console, name).mockImplementation((text) => (output += `${text}\n`)),
  );
  try {
    const status = run([project.path(folder)], (message) => (console.error(message), 2));
    output = output.replaceAll(`${relative(process.cwd(), project.path())}/`, "");
    const rows = [...output.matchAll(/^(ok|to do|unsure|note) +(\S+(?: \S+)*)/gm)];
    const verdicts = Object.fromEntries(rows.map(([, mark, tool]) => [tool, mark]));
    delete verdicts.Editor;
    return { status, output, verdicts };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

module.exports = { doctor, follow, useProjects };
