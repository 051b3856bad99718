// tsup tells an esbuild plugin nothing of its declarations, which it makes in a worker thread. So this patch
// reads the one message that starts the worker. That message has the final options, whether they came from a
// config or from the command line, and nothing is written before it. test/installed/libraries.test.js guards this.
import { subscribe } from "node:diagnostics_channel";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Worker } from "node:worker_threads";
import type { Options } from "../source";
import { pathsOf, type Entries, type Maker } from "./maker";
import { refuseWrongDeclarations } from "./refuse";

interface StartMessage {
  options?: { entry?: Entries; tsconfig?: string; dts?: { entry?: Entries } };
}

let latestOptions: Options | undefined;

/** Call this as the plugin is made, since tsup starts the worker before it starts esbuild. */
export function watchTsup(options: Options): void {
  if (!Object.keys(require.cache).some((file) => /[\\/]tsup[^\\/]*[\\/]dist[\\/]/.test(file))) return;
  if (!latestOptions)
    subscribe("worker_threads", (event) => readFirstMessage((event as { worker: Worker }).worker));
  latestOptions = options;
}

function readFirstMessage(worker: Worker): void {
  const { postMessage } = worker;
  worker.postMessage = (...message) => {
    worker.postMessage = postMessage;
    const { entry, tsconfig, dts } = (message[0] as StartMessage | undefined)?.options ?? {};
    try {
      if (dts) refuseWrongDeclarations(tsupMaker(dts.entry ?? entry, tsconfig), latestOptions!);
    } catch (error) {
      void worker.terminate();
      throw error;
    }
    worker.postMessage(...message);
  };
}

function tsupMaker(entry: Entries | undefined, tsconfig: string | undefined): Maker {
  return {
    name: "tsup",
    entries: pathsOf(entry),
    tsconfig: tsconfig && resolve(tsconfig),
    bundles: true,
    reading: () => "recovers",
  };
}

/** `experimentalDts` checks types before esbuild starts. If that has failed, it has left a folder and an exit code. */
export function failedExperimentalDts(define: Record<string, string> = {}): Omit<Maker, "entries">[] {
  const hasFailed = "TSUP_FORMAT" in define && process.exitCode && existsSync(".tsup/declaration");
  return hasFailed ? [{ name: "tsup", bundles: false, reading: () => "fails" }] : [];
}
