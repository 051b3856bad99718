// The command `pipe-adverbs eject`.
import { parseArgs } from "node:util";
import { TOPIC_TOKENS, type TopicToken } from "@pipe-adverbs/parser";
import { ejectPaths } from "./eject-paths";

export const HELP = `Usage: pipe-adverbs eject [options] PATH...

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
} as const;

const [DONE, FAULTY] = [0, 1];

const files = (count: number): string => `${count} ${count === 1 ? "file" : "files"}`;

/** Gives the exit code. */
export function run(args: string[], misused: (message: string) => number): number {
  const { values, positionals: paths } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const topicToken = values["topic-token"] as TopicToken | undefined;
  const { runtime, "runtime-module": runtimeModule, "dry-run": dryRun } = values;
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
