// The command `pipe-adverbs lsp`.
import { parseArgs } from "node:util";
import { createMessageConnection } from "vscode-languageserver-protocol/node";
import { serve } from "./server";

export const HELP = `Usage: pipe-adverbs lsp --stdio

Runs a language server that knows pipes, in front of that of the project's TypeScript 7.
An editor starts it, in place of TypeScript's own.

Options:
  --stdio                Talk to the editor over standard input and output`;

const OPTIONS = {
  stdio: { type: "boolean" },
  // Some editors add this flag to every server's command.
  clientProcessId: { type: "string" },
} as const;

/** Starts the server, which ends the process when the editor is done with it. */
export function run(args: string[], misused: (message: string) => number): number {
  if (!parseArgs({ args, options: OPTIONS }).values.stdio) return misused("The server needs --stdio.");
  serve(createMessageConnection(process.stdin, process.stdout));
  return 0;
}
