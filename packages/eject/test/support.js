const { runPlain } = require("../../compile/test/support");
const { runCommand } = require("../../cli/dist/run-command");
const { ejectText } = require("../dist/eject-text");
const { lineForLine } = require("../dist/line-for-line");
const { Project } = require("../dist/project");

/** Outside the repository, where no package.json has a say. */
const eject = (code, filename = "a.mjs") =>
  ejectText(code, { filename: `/${filename}`, project: new Project() });

/** The test harness reads imports in double quotes only. */
const runnable = (code) => code.replace(/^(import .* from )'(.*)'/gm, '$1"$2"');

/** Runs the command in a project's folder. It stays in this process, which has the compiler loaded. */
function command(project, ...args) {
  const printed = { stdout: "", stderr: "" };
  const spies = Object.entries({ log: "stdout", error: "stderr" }).map(([method, stream]) =>
    jest.spyOn(console, method).mockImplementation((line) => (printed[stream] += `${line}\n`)),
  );
  const folder = process.cwd();
  process.chdir(project.path());
  try {
    const status = runCommand(args);
    return { status, ...printed, output: printed.stdout + printed.stderr };
  } finally {
    process.chdir(folder);
    for (const spy of spies) spy.mockRestore();
  }
}

async function checkConformance(testCase) {
  const { source, filename, errorLine } = testCase;
  const ejected = () => eject(`${source}\nexport {};`, filename);
  if (errorLine) return expect(ejected).toThrow(new RegExp(`> +${errorLine} \\|`));
  const code = ejected();
  expect(eject(code, filename)).toBe(code);
  await runAsEjected(code, testCase);
}

async function runAsEjected(code, testCase) {
  // An `Iterator` block becomes loops, whose TypeError is in the engine's words.
  const expecting = code.replace("/must be iterable, but it is a promise/", "TypeError");
  await runPlain(runnable(expecting), testCase);
}

async function checkLineForLine(testCase) {
  const source = `${testCase.source}\nexport {};`;
  const code = lineForLine(source, `/${testCase.filename}`);
  expect(code.split("\n")).toHaveLength(source.split("\n").length);
  // The harness looks for one import on each line.
  await runAsEjected(code.replace(/(from ["'][^"']*["'];?) (?=\w)/g, "$1\n"), testCase);
}

module.exports = { checkConformance, checkLineForLine, command, eject, runnable };
