// Times pipe-tsc against tsc on a project without pipes: the source of the parser.
// Run it with `npm run bench -- pipe-tsc`, or `npm start -- bench/pipe-tsc.ts ROUNDS`.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { median } from "./contest.mts";

const ROOT = join(__dirname, "..");
const COMMANDS = {
  tsc: require.resolve("typescript/lib/tsc.js"),
  "pipe-tsc": join(ROOT, "dist/pipe-tsc.cjs"),
};
// No cache may spare either any work. The last flag finds errors, for the two to agree on.
const FLAGS = "--noEmit --composite false --tsBuildInfoFile null --verbatimModuleSyntax".split(" ");
const rounds = Number(process.argv[2] ?? 15);

function run(script: string): { seconds: number; report: string } {
  const start = performance.now();
  const args = [script, "--project", join(ROOT, "packages/parser"), ...FLAGS];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  return { seconds: (performance.now() - start) / 1000, report: `${status}\n${stdout}${stderr}` };
}

const pairs = Array.from({ length: rounds }, () => {
  const [theirs, ours] = [run(COMMANDS.tsc), run(COMMANDS["pipe-tsc"])];
  if (ours.report !== theirs.report) throw new Error(`The reports differ.\n${theirs.report}\n${ours.report}`);
  return { theirs: theirs.seconds, ours: ours.seconds };
});

console.log(`tsc       ${median(pairs.map(({ theirs }) => theirs)).toFixed(2)} s`);
console.log(`pipe-tsc  ${median(pairs.map(({ ours }) => ours)).toFixed(2)} s`);
console.log(
  `ratio     ${median(pairs.map(({ ours, theirs }) => ours / theirs)).toFixed(2)} (median of ${rounds} pairs)`,
);
