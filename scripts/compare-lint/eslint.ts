// Compares what `strictTypeChecked` reports before and after, and gives the cost of the plugin to files without pipes.
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { ESLint } from "eslint";
import { ROOT, copyCorpus, sample } from "./corpus";
import { printDifferences, without } from "./reports";
import { withPipes } from "./with-pipes";

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "esnext",
    module: "preserve",
    types: ["node"],
    skipLibCheck: true,
  },
};

const configFor = (hasPlugin: boolean) => `
  import typescript from "typescript-eslint";
  export default [
    ...typescript.configs.strictTypeChecked,
    { languageOptions: { parserOptions: { projectService: true } }, linterOptions: { noInlineConfig: true } },
    ${hasPlugin ? '(await import("@pipe-adverbs/eslint-plugin")).configs.recommended' : ""}
  ];`;

/** Runs before ESLint, and gives its CPU seconds and peak memory. */
const METER = `process.on("exit", () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  require("fs").writeFileSync("usage.json", JSON.stringify([(userCPUTime + systemCPUTime) / 1e6, maxRSS / 1024]));
});`;

interface Run {
  /** Each as its file, line and rule. */
  reports: string[];
  seconds: number;
  megabytes: number;
}

function lint(project: string, files: string[], hasPlugin: boolean): Run {
  writeFileSync(join(project, "eslint.config.mjs"), configFor(hasPlugin));
  const eslint = join(ROOT, "node_modules/eslint/bin/eslint.js");
  const args = [
    "--require",
    "./meter.cjs",
    eslint,
    "--format",
    "json",
    "--output-file",
    "out.json",
    ...files,
  ];
  const { status } = spawnSync(process.execPath, args, { cwd: project, stdio: "inherit" });
  if (status !== 0 && status !== 1) throw new Error("ESLint failed.");
  const read = (name: string) => JSON.parse(readFileSync(join(project, name), "utf8"));
  const [seconds, megabytes] = read("usage.json");
  const reports = (read("out.json") as ESLint.LintResult[]).flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId, fatal }) => ruleId || fatal)
      .map(({ line, ruleId, message }) => `${relative(project, filePath)}:${line} ${ruleId ?? message}`),
  );
  return { reports, seconds, megabytes };
}

function medianOf(runs: Run[]): Run {
  const median = (key: "seconds" | "megabytes") =>
    runs.map((run) => run[key]).sort((a, b) => a - b)[Math.floor(runs.length / 2)];
  return { reports: runs[0].reports, seconds: median("seconds"), megabytes: median("megabytes") };
}

export function compareEslint(
  project: string,
  folders: string[],
  counts: { files?: number; rounds?: number },
): boolean {
  symlinkSync(join(ROOT, "node_modules"), join(project, "node_modules"), "junction");
  writeFileSync(join(project, "meter.cjs"), METER);
  const corpus = folders.length > 0 ? folders : [join(ROOT, "node_modules/ix/src")];
  const all = copyCorpus(corpus, project, /(?<!\.d)\.ts$/);
  for (const index of corpus.keys())
    writeFileSync(join(project, String(index), "tsconfig.json"), JSON.stringify(TSCONFIG));
  const files = sample(all, counts.files);

  // They take turns, so that a busy machine slows both alike.
  const rounds = Array.from({ length: counts.rounds ?? 1 }, () => [
    lint(project, files, false),
    lint(project, files, true),
  ]);
  const [stock, idle] = [0, 1].map((index) => medianOf(rounds.map((round) => round[index])));
  let steps = 0;
  for (const file of all) {
    const { text, count } = withPipes(readFileSync(join(project, file), "utf8"), file, false);
    writeFileSync(join(project, file), text);
    if (files.includes(file)) steps += count;
  }
  const piped = lint(project, files, true);

  const passes = printDifferences(stock.reports, piped.reports);
  console.log(`${files.length} files, ${steps} steps`);
  const row = ({ reports, seconds, megabytes }: Run) => ({
    reports: reports.length,
    false: without(reports, stock.reports).length,
    lost: without(stock.reports, reports).length,
    "CPU seconds": Number(seconds.toFixed(1)),
    "times as long": Number((seconds / stock.seconds).toFixed(2)),
    "peak MB": Math.round(megabytes),
    "times as much": Number((megabytes / stock.megabytes).toFixed(2)),
  });
  console.table({ "without the plugin": row(stock), "without pipes": row(idle), "with pipes": row(piped) });
  return passes;
}
