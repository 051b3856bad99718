// Runs the contenders of one piece of work, each in processes of its own.
import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import pipes from "pipe-adverbs/esbuild";

/** Processes for each contender. They take turns, so that a busy machine slows all alike. */
const ROUNDS = 3;
const BUILT = join(import.meta.dirname, "dist");

/** Milliseconds for each contender, ours first. */
export type Times = Record<string, number>;

/** Compiles ahead, which spares each process the compiler's start. Packages stay imports, the runtime too. */
export async function buildWork(): Promise<void> {
  await build({
    absWorkingDir: import.meta.dirname,
    entryPoints: ["measure.mts", "work/*.mts"],
    outdir: BUILT,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    plugins: [pipes()],
  });
}

export function compare(node: string, work: string): Times {
  const script = [join(BUILT, "measure.mjs"), pathToFileURL(join(BUILT, `work/${work}.mjs`)).href];
  const measure = (...args: string[]): string =>
    execFileSync(node, [...script, ...args], { encoding: "utf8" });

  const names: string[] = JSON.parse(measure());
  const rounds: { milliseconds: number; digest: string }[][] = Array.from({ length: ROUNDS }, () =>
    names.map((name) => JSON.parse(measure(name))),
  );
  for (const { digest } of rounds.flat()) strictEqual(digest, rounds[0][0].digest, "The results differ.");
  return Object.fromEntries(
    names.map((name, index) => [name, Math.min(...rounds.map((round) => round[index].milliseconds))]),
  );
}
