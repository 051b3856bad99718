const { runPlain } = require("../../compile/test/support");
const { runCommand } = require("../../cli/dist/run-command");
const { ejectText } = require("../dist/eject-text");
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
  // An `Iterator` block becomes loops, whose TypeError is in the engine's words.
  const expecting = code.replace("/must be iterable, but it is a promise/", "TypeError");
  await runPlain(runnable(expecting), testCase);
}

module.exports = { checkConformance, command, eject, runnable };
