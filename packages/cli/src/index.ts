import { runCommand } from "./run-command";

void Promise.resolve(runCommand(process.argv.slice(2))).then((code) => (process.exitCode = code));
