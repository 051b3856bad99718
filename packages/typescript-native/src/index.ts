// `pipe-tsc` on TypeScript 7, whose compiler is a native program that takes no patch. A project without pipes
// gets that program as it is. For any other, it runs on a mirror: a copy of the files that it would read, with
// typed text in place of pipes. Its errors and its output are then moved back to the project.
import type { InstalledTypeScript } from "@pipe-adverbs/typescript-common/installed";
import { buildProjects } from "./build";
import { Cache } from "./cache";
import { readCommand, type Command } from "./command";
import { hasPipes } from "./inputs";
import { projectsOf } from "./projects";
import { Tsc } from "./tsc";
import { watchProjects } from "./watch";

/** Gives the exit code. */
export async function runNativeTsc(typescript: InstalledTypeScript, args: string[]): Promise<number> {
  const tsc = new Tsc(typescript);
  const command = readCommand(args);
  try {
    if (!(await needsMirror(tsc, command))) return tsc.runAsIs(args);
    if (command.refusal) throw new Error(command.refusal);
    return await Cache.use(command, async (cache) => {
      if (command.options.watch) return watchProjects(tsc, command, cache);
      const { report, status } = await buildProjects(tsc, command, cache);
      process.stdout.write(report);
      return status;
    });
  } catch (error) {
    console.error((error as Error).message);
    return 1;
  }
}

async function needsMirror(tsc: Tsc, command: Command): Promise<boolean> {
  const projects = command.readsSources ? projectsOf(command) : [];
  // A watched project may gain its first pipe at any time.
  const isWatched = Boolean(command.options.watch) && !command.refusal;
  if (projects.length === 0) return false;
  if (!isWatched && !Cache.exists(command)) {
    const answers = await Promise.all(projects.map((project) => hasPipes(tsc, project)));
    if (!answers.includes(true)) return false;
  }
  // A mistake in the command line is for `tsc` to report. It checks all flags before it shows its help.
  return (await tsc.run([...command.args, "--help"])).status === 0;
}
