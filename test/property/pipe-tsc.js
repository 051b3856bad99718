// Runs the real `pipe-tsc` once for many cases, each in a file of its own.
const { existsSync, rmSync } = require("node:fs");
const { ROOT } = require("../support/project");

const compilerOptions = {
  target: "es2022",
  module: "preserve",
  moduleDetection: "force",
  lib: ["es5"],
  types: [],
  allowJs: true,
  noCheck: true,
  // TypeScript would otherwise work out the type of every property, to see if it is a const enum.
  isolatedModules: true,
  outDir: "out",
};

/** With these, collecting garbage takes less of the time. */
const NODE_FLAGS = ["--max-semi-space-size=64", "--single-threaded-gc"];

/** Gives for each case its JavaScript, or an Error with what the command said about it. */
function throughPipeTsc(cases, project) {
  if (cases.length === 0) return [];
  const files = cases.map(({ isTyped }, index) => `case${index}.${isTyped ? "ts" : "js"}`);
  rmSync(project.path("out"), { recursive: true, force: true });
  project.write(Object.fromEntries(files.map((file, index) => [file, cases[index].source])));
  project.write({ "tsconfig.json": { compilerOptions, files } });
  const { output } = project.run(process.execPath, [...NODE_FLAGS, `${ROOT}/dist/pipe-tsc.cjs`]);

  const results = files.map((file, index) => {
    const complaint = output.split("\n").find((line) => line.startsWith(file));
    if (complaint) return new Error(complaint);
    return existsSync(project.path(`out/case${index}.js`)) ? project.read(`out/case${index}.js`) : undefined;
  });
  for (const file of files) rmSync(project.path(file));
  if (!results.includes(undefined)) return results;

  // The command has crashed. Halving finds the case that is to blame.
  if (cases.length === 1) return [new Error(`pipe-tsc wrote nothing.\n${output}`)];
  const half = cases.length >> 1;
  return [cases.slice(0, half), cases.slice(half)].flatMap((part) => throughPipeTsc(part, project));
}

module.exports = { throughPipeTsc };
