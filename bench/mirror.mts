// Times what `pipe-adverbs mirror` adds to a command, on 1,000 files of which a tenth have pipes.
// Run it with `npm run bench -- mirror`, or `npm start -- bench/mirror.mts ROUNDS`.
import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { median, numbers } from "./contest.mts";

const CLI = join(import.meta.dirname, "../dist/pipe-adverbs.cjs");
const [rounds = "5"] = process.argv.slice(2);

const FILES = 1000;
const PACKAGES = 500;
const IGNORED_FILES = 10_000;
const TARGET_MILLISECONDS = 1000;

const PLAIN = "orders.filter((order) => order.isPaid).length";
const PIPELINE = "orders |@maybe> %.filter((order) => order.isPaid) |> %.length";

/** Prints how many files have pipes, so that a mirror that did nothing would be noticed. */
const COUNT_PIPES = `fs.readdirSync("src", { recursive: true })
  .filter((name) => name.endsWith(".ts") && fs.readFileSync("src/" + name).includes("|>")).length`;

const scratch = mkdtempSync(join(tmpdir(), "pipe-adverbs-"));
const project = join(scratch, "app");

function write(file: string, text: string): void {
  mkdirSync(dirname(join(project, file)), { recursive: true });
  writeFileSync(join(project, file), text);
}

/** About a hundred lines. */
function sourceOf(index: number): string {
  const functions = numbers(16).map(
    (n) => `
/** How many of the orders are paid. */
export function paid${n}(orders: { isPaid: boolean }[]): number {
  const count = ${index % 10 === 0 ? PIPELINE : PLAIN};
  return count + ${index};
}`,
  );
  return functions.join("\n");
}

function time(prefix: string[], expected: number): number {
  const [command, ...args] = [...prefix, process.execPath, "-p", COUNT_PIPES];
  const env = { ...process.env, XDG_CACHE_HOME: join(scratch, "cache") };
  const before = performance.now();
  const output = execFileSync(command, args, { cwd: project, env, encoding: "utf8" });
  const milliseconds = performance.now() - before;
  strictEqual(parseInt(output), expected);
  return milliseconds;
}

function report(title: string, count: number, target?: number): void {
  const mirror = [process.execPath, CLI, "mirror", "--"];
  const added = median(numbers(count).map(() => time(mirror, 0) - time([], FILES / 10)));
  console.log(`${title.padEnd(42)}adds ${added.toFixed(0).padStart(4)} ms (target: ${target ?? "none"})`);
}

try {
  write("package.json", `{ "type": "module" }`);
  write(".gitignore", "node_modules\ndist\n");
  for (const index of numbers(FILES)) write(`src/part${index % 47}/m${index}.ts`, sourceOf(index));
  for (const index of numbers(PACKAGES)) write(`node_modules/package${index}/index.js`, "");
  report("first run", 1);
  report("second run", Number(rounds), TARGET_MILLISECONDS);
  for (const index of numbers(IGNORED_FILES)) write(`dist/part${index % 100}/m${index}.js`, "export {};");
  report("second run, beside 10,000 ignored files", Number(rounds), TARGET_MILLISECONDS);
} finally {
  rmSync(scratch, { recursive: true });
}
