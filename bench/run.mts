// npm run bench -- [NAME...] [--node PATH]... [--write]
// Runs the benchmarks whose names contain any NAME, or all. The loops also run on each other Node.
// With --write, their figures replace the chart and the table of docs/performance.md.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildWork, compare, type Times } from "./compare.mts";
import { writeReport, type Run } from "./report/write.mts";

/** How the manual names each. Their target is 1.5 times the code written by hand, and 1.1 for `maybe`. */
const LOOPS = {
  "loop-for-of": "`for…of`, 3 steps",
  "loop-spread-short": "spread, 24 items",
  "loop-spread-nested": "spread, nested",
  "loop-list-short": "`list`, 24 items",
  "loop-list-nested": "`list`, nested",
  "loop-map": "`map`, 24 items",
  "loop-filter": "`filter`, 24 items",
  "loop-find": "`find`, 24 items",
  "loop-first": "`first`, 24 items",
  "loop-sum": "`sum`, nested",
  "loop-async": "`asyncEach`, 3 steps",
  "loop-maybe": "`maybe`, 3 steps",
};

/** The first contender of each is compared with the others. */
const TARGETS = {
  "loop-for-of-name": "1.5 times as long",
  "loop-for-of-nested": "1.5 times as long",
  "await-map": "1.3 times as long",
  "await-list": "1.3 times as long",
  "await-sum": "1.3 times as long",
  "await-each": "1.3 times as long",
  "await-short": "1.3 times as long",
  "await-branch": "1.3 times as long",
  "lazy-numbers": "8 times as fast as generators, and 4 times as fast as any other",
  "lazy-objects": "none",
  "lazy-calls": "1.5 times as fast",
  plain: "1.1 times as long",
  "maybe-await": "1.3 times as long",
  "define-adverb": "no slower",
  "concurrently-8": "no slower",
  "concurrently-1000": "no slower",
  "streaming-8": "no slower",
  "streaming-1000": "no slower",
  "block-maybe": "1.5 times as long",
  "block-promise": "2 times as long",
  "block-result": "1.2 times as long as by hand",
  "block-async-result": "1.2 times as long as by hand",
  "compile-without-pipes": "1.05 times as long",
  "compile-with-tags": "1.05 times as long",
  "compile-plain-pipes": "no slower",
  "compile-with-preset": "1.1 times as long",
  "compile-growth": "12 times as long",
  "compile-text": "faster",
  "compile-text-growth": "12 times as long",
};

const SCRIPTS = [
  "memory.mts",
  "size.mts",
  "pipeline-size.mts",
  "json.ts",
  "pipe-tsc.ts",
  "pipe-tsc-7.ts",
  "register.mts",
  "mirror.mts",
  "bundlers.mts",
  "playground.ts",
];

const { values: flags, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: { node: { type: "string", multiple: true }, write: { type: "boolean" } },
});
const isWanted = (name: string): boolean => wanted.length === 0 || wanted.some((part) => name.includes(part));
if (flags.write && !Object.keys(LOOPS).every(isWanted)) throw new Error("--write needs all the loops.");

function show(title: string, times: Times): Times {
  const [[ours, ourTime]] = Object.entries(times);
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times)) {
    const ratio = `${(time / ourTime).toFixed(2)} times as fast, ${(ourTime / time).toFixed(2)} times as long`;
    console.log(
      `${name.padEnd(17)}${time.toFixed(2).padStart(8)} ms   ${name === ours ? "" : `${ours}: ${ratio}`}`,
    );
  }
  return times;
}

function runLoops(node: string): Run {
  const version = execFileSync(node, ["-p", "process.versions.node"], { encoding: "utf8" }).trim();
  const rows = Object.entries(LOOPS)
    .filter(([work]) => isWanted(work))
    .map(([work, label]) => ({ label, times: show(`${work}, Node ${version}`, compare(node, work)) }));
  return { version, rows };
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
await buildWork();
const runs = [process.execPath, ...(flags.node ?? [])].map(runLoops);
if (flags.write) await writeReport(runs);

for (const [work, target] of Object.entries(TARGETS)) {
  if (isWanted(work)) show(`${work} (target: ${target})`, compare(process.execPath, work));
}
for (const script of SCRIPTS.filter(isWanted)) {
  console.log(`\n${script}`);
  const args = ["--expose-gc", "--import", "pipe-adverbs/register", join(import.meta.dirname, script)];
  execFileSync(process.execPath, args, { stdio: "inherit" });
}
