// `pipe-tsc` on TypeScript 7, for a project with pipes. The compiler runs on a mirror: a copy of the files that it
// would read, with typed text in place of pipes. Its errors and its output are then moved back to the project.
import type { InstalledTypeScript } from "@pipe-adverbs/typescript-common/installed";
import { buildProjects } from "./build";
import { Cache } from "./cache";
import { readCommand } from "./command";
import { Tsc } from "./tsc";
import { watchProjects } from "./watch";

/** Gives the exit code. Throws errors for the user. */
export function runInMirror(typescript: InstalledTypeScript, args: string[]): Promise<number> {
  const tsc = new Tsc(typescript);
  const command = readCommand(args);
  return Cache.use(command, async (cache) => {
    if (command.options.watch) return watchProjects(tsc, command, cache);
    const { report, status } = await buildProjects(tsc, command, cache);
    process.stdout.write(report);
    return status;
  });
}
