// The command `pipe-adverbs eject`.
import { parseArgs } from "node:util";
import { TOPIC_TOKENS, type TopicToken } from "@pipe-adverbs/parser";
import { ejectPaths } from "./eject-paths";
import { RUNTIME_FLAGS, runtimeOptionsFrom } from "./runtime-flags";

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
  ...RUNTIME_FLAGS,
  "topic-token": { type: "string" },
} as const;

const [DONE, FAULTY] = [0, 1];

const files = (count: number): string => `${count} ${count === 1 ? "file" : "files"}`;

/** Gives the exit code. */
export function run(args: string[], misused: (message: string) => number): number {
  const { values, positionals: paths } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const topicToken = values["topic-token"] as TopicToken | undefined;
  const dryRun = values["dry-run"];
  if (paths.length === 0 || paths.includes("")) return misused("Name the files or folders to eject.");
  const options = runtimeOptionsFrom(values);
  if ("mistake" in options) return misused(options.mistake);
  if (topicToken !== undefined && !TOPIC_TOKENS.includes(topicToken)) {
    return misused(`"${topicToken}" is not a topic token.`);
  }

  const { changed, read, notes, faults } = ejectPaths(paths, { ...options, topicToken, dryRun });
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
