// Times whole starts of Node under `register`, beside tsx on the same program without pipes.
// Run it with `npm run bench -- register`, or `npm start -- bench/register.mts ROUNDS [PART OF A TITLE]`.
import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median, numbers } from "./contest.mts";

const ROOT = join(import.meta.dirname, "..");
const [rounds = "3", wanted = ""] = process.argv.slice(2);

const PLAIN = "orders.filter((order) => order.isPaid).reduce((total, order) => total + order.price, 0)";
const PIPELINE = "orders |@sum> %.isPaid ? %.price : 0";

interface Program {
  files: number;
  /** In each file. One takes six lines. */
  functions: number;
  type?: "module" | "commonjs";
  flag: "--import" | "--require";
}

interface Row {
  title: string;
  hasPipes: boolean;
  /** A first start finds our cache empty and fills it, while tsx has its own turned off. */
  isFirstStart: boolean;
  target?: number;
}

const ROWS: Row[] = [
  { title: "pipes, second start", hasPipes: true, isFirstStart: false, target: 1 },
  { title: "no pipes, first start", hasPipes: false, isFirstStart: true, target: 1 },
  { title: "pipes, first start", hasPipes: true, isFirstStart: true },
];

const PROGRAMS: Record<string, Program> = {
  "200 ES modules": { files: 200, functions: 4, type: "module", flag: "--import" },
  "200 files, no type": { files: 200, functions: 4, flag: "--import" },
  "200 files, --require": { files: 200, functions: 4, type: "commonjs", flag: "--require" },
  "20 files of 600 lines": { files: 20, functions: 100, type: "module", flag: "--import" },
  "one file": { files: 1, functions: 1, type: "module", flag: "--import" },
};

/** The files import each other as a tree, and the first prints a sum over all of them. */
function sourceOf(index: number, { files, functions }: Program, hasPipes: boolean): string {
  const children = [1, 2, 3, 4].map((n) => index * 4 + n).filter((child) => child < files);
  const parts = [
    ...children.map((child) => `total${child}`),
    ...numbers(functions).map((n) => `revenue${n}([{ price: ${index}, isPaid: true }])`),
  ];
  return [
    hasPipes ? `import { sum } from "pipe-adverbs/runtime";` : "",
    ...children.map((child) => `import { total as total${child} } from "./m${child}.js";`),
    "export interface Order {\n  price: number;\n  isPaid: boolean;\n}",
    ...numbers(functions).map(
      (n) => `
/** What the paid orders bring in. */
export function revenue${n}(orders: readonly Order[], fee: number = ${n}): number {
  const paid: number = ${hasPipes ? PIPELINE : PLAIN};
  return paid - fee;
}`,
    ),
    `export const total: number = ${parts.join(" + ")};`,
    index === 0 ? "console.log(total);" : "",
  ].join("\n");
}

const scratch = mkdtempSync(join(tmpdir(), "pipe-adverbs-"));
const newFolder = (): string => mkdtempSync(join(scratch, "folder-"));

function write(program: Program, hasPipes: boolean): string {
  const folder = newFolder();
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: program.type }));
  writeFileSync(join(folder, "tsconfig.json"), `{ "compilerOptions": { "strict": true } }`);
  for (const index of numbers(program.files))
    writeFileSync(join(folder, `m${index}.ts`), sourceOf(index, program, hasPipes));
  return folder;
}

function start(cwd: string, args: string[], env: object): { milliseconds: number; output: string } {
  const options = { cwd, env: { ...process.env, ...env }, encoding: "utf8" } as const;
  const before = performance.now();
  const output = execFileSync(process.execPath, [...args, "m0.ts"], options);
  return { milliseconds: performance.now() - before, output };
}

function compare(name: string, program: Program, { title, hasPipes, isFirstStart, target }: Row): void {
  const [ourFolder, theirFolder, caches] = [write(program, hasPipes), write(program, false), newFolder()];
  const runPair = () => {
    const ours = start(ourFolder, [program.flag, "pipe-adverbs/register"], {
      XDG_CACHE_HOME: isFirstStart ? newFolder() : caches,
    });
    const theirs = start(theirFolder, [program.flag, "tsx"], {
      TMPDIR: caches,
      TSX_DISABLE_CACHE: isFirstStart ? "1" : undefined,
    });
    strictEqual(ours.output, theirs.output);
    return [ours.milliseconds, theirs.milliseconds];
  };
  if (!isFirstStart) runPair();
  const pairs = numbers(Number(rounds)).map(runPair);
  const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])).toFixed(0));
  const ratio = median(pairs.map(([ours, theirs]) => ours / theirs)).toFixed(2);
  console.log(
    `${`${name}, ${title}`.padEnd(46)}register ${ours.padStart(4)} ms, tsx ${theirs.padStart(4)} ms, ` +
      `${ratio} times as long (target: ${target?.toFixed(1) ?? "none"})`,
  );
}

try {
  mkdirSync(join(scratch, "node_modules"));
  symlinkSync(ROOT, join(scratch, "node_modules/pipe-adverbs"), "junction");
  symlinkSync(join(ROOT, "node_modules/tsx"), join(scratch, "node_modules/tsx"), "junction");
  for (const [name, program] of Object.entries(PROGRAMS))
    for (const row of ROWS) if (`${name}, ${row.title}`.includes(wanted)) compare(name, program, row);
} finally {
  rmSync(scratch, { recursive: true });
}
