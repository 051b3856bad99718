// npm run bench [-- NAME...] runs the benchmarks whose names contain any NAME, or all.
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { median } from "./contest.mts";

/** Processes for each contender. They take turns, so that a busy machine slows all alike. */
const ROUNDS = 5;

/** The first contender of each is compared with the others. */
const TARGETS = {
  yardstick: "8 times as fast as generators, and 4 times as fast as any other",
  objects: "none",
  unfused: "1.5 times as fast",
  maybe: "1.1 times as long",
  plain: "1.1 times as long",
  "maybe-await": "1.3 times as long",
  "define-adverb": "no slower",
  "compile-without-pipes": "1.05 times as long",
  "compile-plain-pipes": "no slower",
  "compile-with-preset": "no slower",
  "compile-growth": "12 times as long",
};

const SCRIPTS = ["memory.mts", "size.mts", "json.ts", "pipe-tsc.ts"];

function node(file: string, ...args: string[]): string {
  const flags = ["--expose-gc", "--import", "pipe-adverbs/register"];
  return execFileSync(process.execPath, [...flags, join(import.meta.dirname, file), ...args], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
}

function compare(work: string): void {
  const names: string[] = JSON.parse(node("measure.mts", work));
  const rounds: { milliseconds: number; result: unknown }[][] = Array.from({ length: ROUNDS }, () =>
    names.map((name) => JSON.parse(node("measure.mts", work, name))),
  );
  for (const { result } of rounds.flat()) deepStrictEqual(result, rounds[0][0].result, "The results differ.");

  const times = names.map((_, index) => median(rounds.map((round) => round[index].milliseconds)));
  for (const [index, time] of times.entries()) {
    const ratio = `${(time / times[0]).toFixed(2)} times as fast, ${(times[0] / time).toFixed(2)} times as long`;
    console.log(
      `${names[index].padEnd(16)}${time.toFixed(1).padStart(7)} ms   ${index ? `${names[0]}: ${ratio}` : ""}`,
    );
  }
}

const wanted = process.argv.slice(2);
const isWanted = (name: string): boolean => wanted.length === 0 || wanted.some((part) => name.includes(part));

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const [work, target] of Object.entries(TARGETS)) {
  if (!isWanted(work)) continue;
  console.log(`\n${work} (target: ${target})`);
  compare(work);
}
for (const script of SCRIPTS.filter(isWanted)) process.stdout.write(`\n${node(script)}`);
