// The thread that ./cli starts.
import { parentPort, workerData } from "node:worker_threads";
import { runPatchedTsc } from "./patches";

export interface ThreadData {
  /** The path of TypeScript's `lib/_tsc.js`. */
  compiler: string;
  isTTY: boolean;
  columns: number;
}

const { compiler, isTTY, columns } = workerData as ThreadData;

// A thread's own stdout is no terminal, and holds text back until the thread is idle, or loses it on exit.
Object.assign(process.stdout, { isTTY, columns, write: (text: string) => parentPort!.postMessage(text) });

runPatchedTsc(compiler, require.resolve("./tsc-hooks"));
