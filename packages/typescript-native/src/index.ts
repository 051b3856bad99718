// `pipe-tsc` on TypeScript 7, whose compiler is a native program that takes no patch. A project without pipes
// gets that program as it is, and so loads little more than this file. Any other is left to ./in-mirror.
import type { InstalledTypeScript } from "@pipe-adverbs/typescript-common/installed";
import { Cache } from "./cache";
import { readCommand, type Command } from "./command";
import { hasPipes } from "./inputs";
import { projectsOf } from "./projects";
import { Tsc } from "./tsc";

/** Runs `tsc` itself and gives its exit code, unless the command needs a mirror. Throws errors for the user. */
export async function runIfPlain(
  typescript: InstalledTypeScript,
  args: string[],
): Promise<number | undefined> {
  const tsc = new Tsc(typescript);
  const command = readCommand(args);
  if (!(await needsMirror(tsc, command))) return tsc.runAsIs(args);
  if (command.refusal) throw new Error(command.refusal);
  return undefined;
}

async function needsMirror(tsc: Tsc, command: Command): Promise<boolean> {
  const projects = command.readsSources ? projectsOf(command) : [];
  if (projects.length === 0) return false;
  // A watched project may gain its first pipe at any time.
  const needsNoProof = (command.options.watch || Cache.exists(command)) && !command.refusal;
  if (!needsNoProof) {
    const answers = await Promise.all(projects.map((project) => hasPipes(tsc, project)));
    if (!answers.includes(true)) return false;
  }
  // A mistake in the command line is for `tsc` to report. It checks all flags before it shows its help.
  return (await tsc.run([...command.args, "--help"])).status === 0;
}
