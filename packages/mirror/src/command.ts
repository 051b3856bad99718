// The command `pipe-adverbs mirror`.
import { realpathSync } from "node:fs";
import { relative } from "node:path";
import { parseArgs } from "node:util";
import { isFolder } from "@pipe-adverbs/disk/files";
import { faultOf } from "@pipe-adverbs/eject/faults";
import { RUNTIME_FLAGS, runtimeOptionsFrom } from "@pipe-adverbs/eject/runtime-flags";
import { Copy } from "./copy";
import { planCopy, type Plan } from "./plan";
import { findRoot, isWithin, type Project } from "./project";
import { withSignalsHeld } from "./signals";
import { textsWithoutPipes } from "./texts";
import { runTool } from "./tool";

export const HELP = `Usage: pipe-adverbs mirror [options] -- COMMAND...

Runs a tool on a copy of the project that has no pipes, and reports with your own paths and lines.
Whatever the tool writes to the copy is thrown away.

Options:
  --root FOLDER          The project. By default, the workspace or the package that you are in
  --runtime global       Use the global Adverb, and import nothing
  --runtime-module NAME  The module that the copy imports adverbs from
  --skip PATTERN         Copy these files as they are, such as broken fixtures. It may be repeated
  -h, --help             Show this text
  -v, --version          Show the version`;

const OPTIONS = {
  root: { type: "string" },
  ...RUNTIME_FLAGS,
  skip: { type: "string", multiple: true },
} as const;

const FAULTY = 1;
const NAMED_CHANGES = 3;

/** Gives the tool's exit code. If a signal ended the tool, it ends this process too. */
export function run(args: string[], misused: (message: string) => number): number | Promise<number> {
  const dashes = args.indexOf("--");
  const command = args.slice(dashes + 1);
  if (dashes < 0 || !command[0]) return misused('Name the command to run, after "--".');
  const { values } = parseArgs({ args: args.slice(0, dashes), options: OPTIONS });
  const options = runtimeOptionsFrom(values);
  if ("mistake" in options) return misused(options.mistake);
  if (values.root !== undefined && !isFolder(values.root)) return misused("--root needs a folder.");

  const cwd = realpathSync.native(".");
  const root = values.root === undefined ? findRoot(cwd) : realpathSync.native(values.root);
  if (!root) return misused("This folder is not a project. Go to one, or name it with --root.");
  if (!isWithin(root, cwd)) return misused("The current folder must be within --root.");
  const project = { root, cwd };

  const plan = planCopy(project);
  const { texts, faults } = textsWithoutPipes(plan, project, values.skip ?? [], options);
  if (faults.length === 0) return runOnCopy(command, project, plan, texts);
  for (const fault of faults) console.error(`${fault}\n`);
  console.error(`${command[0]} did not run. If a file is meant to be broken, name it with --skip.`);
  return FAULTY;
}

function runOnCopy(
  command: string[],
  project: Project,
  plan: Plan,
  texts: Map<string, string>,
): Promise<number> {
  return withSignalsHeld(async (signals) => {
    let copy: Copy | undefined;
    try {
      copy = new Copy();
      copy.write(plan, texts);
      const ending = (await signals.firstSoFar()) ?? (await runTool(command, project, copy.folder, signals));
      reportChanges(copy.changes().map((path) => relative(project.cwd, path) || "."));
      return ending;
    } catch (error) {
      const { path } = error as NodeJS.ErrnoException;
      if (!path) throw error;
      console.error(`The copy could not be made. ${faultOf(path, error)}`);
      return FAULTY;
    } finally {
      copy?.remove();
    }
  });
}

function reportChanges(paths: string[]): void {
  if (paths.length === 0) return;
  const named = paths.slice(0, NAMED_CHANGES).join(", ");
  const rest = paths.length > NAMED_CHANGES ? ` and ${paths.length - NAMED_CHANGES} more` : "";
  console.error(`pipe-adverbs mirror: The command changed ${named}${rest} in the copy. Nothing was kept.`);
}
