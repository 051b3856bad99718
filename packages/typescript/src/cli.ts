// `pipe-tsc`: runs the project's own `tsc` from a thread of its own. Parsers and checkers recurse through
// every step of a pipeline, and only a new thread can be given a stack that holds the longest.
import { Worker } from "node:worker_threads";
import { findTypeScript, type InstalledTypeScript } from "@pipe-adverbs/typescript-common/installed";
import type { ThreadData } from "./tsc-thread";

const STACK_MEGABYTES = 32;

function findOrExit(): InstalledTypeScript {
  try {
    return findTypeScript("pipe-tsc", process.cwd());
  } catch (error) {
    console.error((error as Error).message);
    process.exit(1);
  }
}

const { isTTY, columns } = process.stdout;
const workerData: ThreadData = { typescript: findOrExit(), isTTY, columns };
new Worker(require.resolve("./tsc-thread"), {
  workerData,
  argv: process.argv.slice(2),
  resourceLimits: { stackSizeMb: STACK_MEGABYTES },
})
  .on("message", (text: string) => process.stdout.write(text))
  .on("exit", (code) => (process.exitCode = code));
