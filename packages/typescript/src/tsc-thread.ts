// The thread that ./cli starts. It loads only the host for the project's TypeScript.
/* eslint-disable @typescript-eslint/no-require-imports */
import { parentPort, workerData } from "node:worker_threads";
import type { InstalledTypeScript } from "@pipe-adverbs/typescript-common/installed";
import type * as native from "@pipe-adverbs/typescript-native/in-mirror";
import { exitWith } from "./exit";
import type * as patches from "./patches";

export interface ThreadData {
  typescript: InstalledTypeScript;
  isTTY: boolean;
  columns: number;
}

const { typescript, isTTY, columns } = workerData as ThreadData;

// A thread's own stdout is no terminal, and holds text back until the thread is idle, or loses it on exit.
Object.assign(process.stdout, { isTTY, columns, write: (text: string) => parentPort!.postMessage(text) });

if (typescript.isNative) {
  const { runInMirror }: typeof native = require("@pipe-adverbs/typescript-native/in-mirror");
  void exitWith(runInMirror(typescript, process.argv.slice(2)));
} else {
  const { runPatchedTsc }: typeof patches = require("./patches");
  runPatchedTsc(typescript.compiler, require.resolve("./tsc-hooks"));
}
