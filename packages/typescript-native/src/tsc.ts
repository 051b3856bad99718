// Runs the native compiler.
import { execFile, spawnSync } from "node:child_process";
import { unknownVersion, type InstalledTypeScript } from "@pipe-adverbs/typescript-common/installed";

export interface Run {
  status: number;
  output: string;
}

export class Tsc {
  constructor(readonly installed: InstalledTypeScript) {}

  /** Lets it print for itself, and gives its exit code. */
  runAsIs(args: string[]): number {
    const { status, error } = spawnSync(this.installed.compiler, args, { stdio: "inherit" });
    if (error) throw error;
    return status ?? 1;
  }

  run(args: string[], cwd?: string): Promise<Run> {
    return new Promise((resolve, reject) =>
      execFile(this.installed.compiler, args, { cwd, maxBuffer: Infinity }, (error, output, crash) => {
        const status = error ? error.code : 0;
        // It reports on stdout. What it says on stderr is a crash, which has the exit code of a type error.
        if (typeof status === "number" && !(status && crash)) resolve({ status, output });
        else reject(new Error(`TypeScript's compiler stopped: ${crash || error!.signal || error!.message}`));
      }),
    );
  }

  /** The error for an answer that the versions we know would not give. */
  misunderstood({ output }: Run): Error {
    const [firstLine] = output.trim().split("\n");
    return unknownVersion("pipe-tsc", this.installed.version, `its compiler answered "${firstLine}"`);
  }
}
