// The command `pipe-adverbs`: it picks a subcommand, and answers for help, the version and misuse.
import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { COMMANDS } from "./commands";

const OPTIONS = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const [DONE, MISUSED] = [0, 2];

/** Runs the command with these arguments, and gives its exit code. What follows `--` is never an option of ours. */
export function runCommand(args: string[]): number | Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, strict: false });
  // Options may come before the name, and a word among them may be the value of one.
  const name = args[0]?.startsWith("-") ? positionals.find((word) => COMMANDS.has(word)) : args[0];
  const command = COMMANDS.get(name ?? "")?.();
  const help = (): string => command?.HELP ?? [...COMMANDS.values()].map((load) => load().HELP).join("\n\n");

  function misused(message: string): number {
    console.error(`${message}\n\n${help()}`);
    return MISUSED;
  }

  if (values.help || values.version) {
    console.log(values.help ? help() : version());
    return DONE;
  }
  if (!command) {
    return misused(positionals[0] ? `There is no command "${positionals[0]}".` : "Name a command.");
  }
  try {
    return command.run(args.toSpliced(args.indexOf(name!), 1), misused);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code?.startsWith("ERR_PARSE_ARGS_")) return misused(message);
    throw error;
  }
}

function version(): string {
  return (createRequire(__filename)("../package.json") as { version: string }).version;
}
