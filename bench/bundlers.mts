// Times whole `vite build` commands on 1,000 files, and the plugin alone on ever longer files.
import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import pipes from "pipe-adverbs/vite";
import { median, numbers } from "./contest.mts";

const ROOT = join(import.meta.dirname, "..");
const FILES = 1000;

const CONFIGS = {
  "no plugin": `export default {};`,
  "our plugin": `import pipes from "pipe-adverbs/vite";
    export default { plugins: [pipes()] };`,
  "Babel recipe": `import babel from "@rolldown/plugin-babel";
    export default { plugins: [babel({ plugins: ["pipe-adverbs/babel"] })] };`,
};
type Config = keyof typeof CONFIGS;

const PLAIN = "[n].flatMap((m) => [m + 1]).map((m) => m * 2)";
const PIPELINE = "[n] |@each: m> [m + 1] |@each> [% |@maybe> % * 2]";

const functionsOf = (count: number, returns: string): string =>
  numbers(count)
    .map((index) => `export function f${index}(n: number) {\n  return ${returns};\n}\n`)
    .join("\n");

/** Each file has five functions. The entry prints the sum of all that they give. */
function writeProject(folder: string, returns: string): void {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/pipe-adverbs"), "junction");
  symlinkSync(join(ROOT, "node_modules/@rolldown"), join(folder, "node_modules/@rolldown"), "junction");
  for (const index of numbers(FILES)) writeFileSync(join(folder, `m${index}.ts`), functionsOf(5, returns));
  const entry = `${numbers(FILES)
    .map((index) => `import * as m${index} from "./m${index}";`)
    .join("\n")}
    const all = [${numbers(FILES).map((index) => `m${index}`)}].flatMap(Object.values);
    console.log(all.flatMap((f) => [...f(1)]).reduce((a, b) => a + b));`;
  writeFileSync(join(folder, "main.ts"), entry);
  writeFileSync(join(folder, "index.html"), `<script type="module" src="/main.ts"></script>`);
}

function secondsToBuild(folder: string, config: Config): number {
  writeFileSync(join(folder, "vite.config.mjs"), CONFIGS[config]);
  const vite = join(ROOT, "node_modules/vite/bin/vite.js");
  const start = performance.now();
  execFileSync(process.execPath, [vite, "build", "--logLevel", "error"], { cwd: folder });
  const seconds = (performance.now() - start) / 1000;
  checkBundle(folder);
  return seconds;
}

function checkBundle(folder: string): void {
  const [bundle] = readdirSync(join(folder, "dist/assets"));
  let printed: unknown;
  runInNewContext(readFileSync(join(folder, "dist/assets", bundle), "utf8"), {
    console: { log: (value: unknown) => (printed = value) },
    // Vite's preload polyfill asks this first.
    document: { createElement: () => ({ relList: { supports: () => true } }) },
  });
  strictEqual(printed, FILES * 5 * 4);
}

function compare(title: string, returns: string, other: Config, rounds: number): void {
  const folder = mkdtempSync(join(tmpdir(), "pipe-adverbs-"));
  try {
    writeProject(folder, returns);
    const pairs = numbers(rounds).map(() => [
      secondsToBuild(folder, "our plugin"),
      secondsToBuild(folder, other),
    ]);
    const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])).toFixed(2));
    const ratio = median(pairs.map(([ours, theirs]) => ours / theirs)).toFixed(2);
    console.log(
      `${title}: our plugin ${ours} s, ${other} ${theirs} s, ${ratio} times as long (median of ${rounds} pairs)`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function growth(): void {
  const { handler } = pipes().transform;
  handler(functionsOf(1000, PIPELINE), "/warm-up.ts");
  for (const count of [100, 1000, 10_000]) {
    const source = functionsOf(count, PIPELINE);
    const times = numbers(3).map(() => {
      const start = performance.now();
      handler(source, "/file.ts");
      return performance.now() - start;
    });
    console.log(`A file of ${count} pipelines: ${((median(times) / count) * 1000).toFixed(0)} µs for each`);
  }
}

compare("Vite, no pipes (target: 1.05)", PLAIN, "no plugin", 15);
compare("Vite, pipes in every file (target: under 1)", PIPELINE, "Babel recipe", 3);
growth();
