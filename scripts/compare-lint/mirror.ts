// Compares what oxlint and Biome report by default on real files with what they report, through the mirror,
// once those files have pipes.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ROOT, copyCorpus, sample } from "./corpus";
import { printDifferences, without } from "./reports";
import { withPipes } from "./with-pipes";

const CORPUS = ["ix/src", "rxjs/src", "effect/src/internal", "eslint/lib", "webpack/lib"];
const PACKAGES = ["oxlint@1", "@biomejs/biome@2"];

/** Both have a format for GitHub, which gives each report on one line. */
const LINTERS = {
  oxlint: ["oxlint", "--format=github"],
  Biome: ["biome", "lint", "--reporter=github", "--max-diagnostics=none"],
};
const MIRROR = [process.execPath, join(ROOT, "dist/pipe-adverbs.cjs"), "mirror", "--"];

function run(project: string, [command, ...args]: string[]): string {
  const env = { ...process.env, PATH: join(project, "node_modules/.bin") + delimiter + process.env.PATH };
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    cwd: project,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (error || (status !== 0 && !stdout.includes("::")))
    throw new Error(`${command} failed:\n${error ?? stderr}`);
  return stdout;
}

/** @param lines By file, the line that each of its lines had before it got pipes. */
function reportsIn(output: string, lines?: Map<string, number[]>): string[] {
  return [...output.matchAll(/^::\w+ (.*?)::/gm)].map(([, text]) => {
    const fields = Object.fromEntries(text.split(",").map((field) => field.split("=")));
    const file = fields.file.replace(/^.*\/compare-lint-\w+\//, "");
    return `${file}:${lines?.get(file)?.[fields.line - 1] ?? fields.line} ${fields.title}`;
  });
}

export function compareMirror(
  project: string,
  folders: string[],
  { files: count = 450, varied = false }: { files?: number; varied?: boolean },
): boolean {
  const corpus = folders.length > 0 ? folders : CORPUS.map((folder) => join(ROOT, "node_modules", folder));
  const all = copyCorpus(corpus, project, /(?<!\.d)\.[cm]?[jt]sx?$/);
  const files = sample(all, count);
  for (const file of without(all, files)) rmSync(join(project, file));
  writeFileSync(join(project, "package.json"), "{}");
  run(project, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...PACKAGES]);

  const linters = Object.entries(LINTERS).map(([name, command]) => ({
    name,
    command,
    stock: reportsIn(run(project, command)),
  }));
  const lines = new Map<string, number[]>();
  let steps = 0;
  for (const file of files) {
    const piped = withPipes(readFileSync(join(project, file), "utf8"), file, varied);
    writeFileSync(join(project, file), piped.text);
    lines.set(file, piped.lines);
    steps += piped.count;
  }

  const rows = linters.map(({ name, command, stock }) => {
    const piped = reportsIn(run(project, [...MIRROR, ...command]), lines);
    const counts = {
      reports: stock.length,
      false: without(piped, stock).length,
      lost: without(stock, piped).length,
    };
    return { name, counts, passes: printDifferences(stock, piped) };
  });
  console.log(`${files.length} files, ${steps} steps`);
  console.table(Object.fromEntries(rows.map(({ name, counts }) => [name, counts])));
  return rows.every(({ passes }) => passes);
}
