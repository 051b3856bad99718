// The command `pipe-adverbs`.
import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { TOPIC_TOKENS, type TopicToken } from "@pipe-adverbs/parser";
import { ejectPaths } from "./eject-paths";

const HELP = `Usage: pipe-adverbs eject [options] PATH...

Rewrites files and folders in place, without pipes and context blocks. It skips node_modules.
If any file has a fault, it names the file and writes nothing.

Options:
  --dry-run              List the files that would change, and write nothing
  --runtime global       Use the global Adverb, and import nothing
  --runtime-module NAME  The module that ejected code imports adverbs from
  --topic-token TOKEN    One of ${TOPIC_TOKENS.join(" ")}. By default, the one that each file uses
  -h, --help             Show this text
  -v, --version          Show the version`;

const OPTIONS = {
  "dry-run": { type: "boolean", default: false },
  runtime: { type: "string", default: "import" },
  "runtime-module": { type: "string" },
  "topic-token": { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const [DONE, FAULTY, MISUSED] = [0, 1, 2];

function misused(message: string): number {
  console.error(`${message}\n\n${HELP}`);
  return MISUSED;
}

const files = (count: number): string => `${count} ${count === 1 ? "file" : "files"}`;

/** Runs the command with these arguments, and gives its exit code. */
export function runCommand(args: string[]): number {
  let parsed;
  try {
    parsed = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return misused((error as Error).message);
  }
  const { values, positionals } = parsed;
  if (values.help || values.version) {
    console.log(
      values.help ? HELP : (createRequire(__filename)("../package.json") as { version: string }).version,
    );
    return DONE;
  }
  const [command, ...paths] = positionals;
  const topicToken = values["topic-token"] as TopicToken | undefined;
  const { runtime, "runtime-module": runtimeModule, "dry-run": dryRun } = values;
  if (command !== "eject") return misused(command ? `There is no command "${command}".` : "Name a command.");
  if (paths.length === 0 || paths.includes("")) return misused("Name the files or folders to eject.");
  if (runtime !== "import" && runtime !== "global") return misused("--runtime is import or global.");
  if (runtimeModule === "") return misused("--runtime-module needs the name of a module.");
  if (topicToken !== undefined && !TOPIC_TOKENS.includes(topicToken)) {
    return misused(`"${topicToken}" is not a topic token.`);
  }

  const { changed, read, notes, faults } = ejectPaths(paths, { topicToken, runtime, runtimeModule, dryRun });
  for (const note of notes) console.error(note);
  for (const fault of faults) console.error(`${fault}\n`);
  for (const file of changed) console.log(file);
  if (faults.length > 0) {
    console.error(changed.length > 0 ? "The files listed could not be put back." : "Nothing was written.");
    return FAULTY;
  }
  console.log(`${dryRun ? "Would change" : "Changed"} ${changed.length} of ${files(read)}.`);
  return DONE;
}
