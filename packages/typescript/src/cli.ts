// `pipe-tsc`: runs the project's own `tsc` from a thread of its own. Parsers and checkers recurse through
// every step of a pipeline, and only a new thread can be given a stack that holds the longest.
import { Worker } from "node:worker_threads";
import { findTypeScript } from "@pipe-adverbs/typescript-common/installed";
import { runIfPlain } from "@pipe-adverbs/typescript-native";
import { exitWith } from "./exit";
import type { ThreadData } from "./tsc-thread";

const STACK_MEGABYTES = 32;

async function main(argv: string[]): Promise<number> {
  const typescript = findTypeScript("pipe-tsc", process.cwd());
  const status = typescript.isNative ? await runIfPlain(typescript, argv) : undefined;
  if (status !== undefined) return status;

  const { isTTY, columns } = process.stdout;
  const workerData: ThreadData = { typescript, isTTY, columns };
  const resourceLimits = { stackSizeMb: STACK_MEGABYTES };
  return new Promise((resolve) =>
    new Worker(require.resolve("./tsc-thread"), { workerData, argv, resourceLimits })
      .on("message", (text: string) => process.stdout.write(text))
      .on("exit", resolve),
  );
}

void exitWith(main(process.argv.slice(2)));
