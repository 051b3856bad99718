// The subcommands of `pipe-adverbs`. Each is loaded only when it is needed, since each brings a large tool.
/* eslint-disable @typescript-eslint/no-require-imports */

export interface Command {
  HELP: string;
  /**
   * Takes the arguments without the command's name, and gives the exit code. For wrong arguments it
   * returns what `misused` gives, or lets `parseArgs` throw.
   */
  run(args: string[], misused: (message: string) => number): number | Promise<number>;
}

export const COMMANDS = new Map<string, () => Command>([
  ["eject", () => require("@pipe-adverbs/eject/command") as typeof import("@pipe-adverbs/eject/command")],
  [
    "lsp",
    () =>
      require("@pipe-adverbs/language-server/command") as typeof import("@pipe-adverbs/language-server/command"),
  ],
  ["mirror", () => require("@pipe-adverbs/mirror/command") as typeof import("@pipe-adverbs/mirror/command")],
  ["doctor", () => require("@pipe-adverbs/doctor/command") as typeof import("@pipe-adverbs/doctor/command")],
]);
