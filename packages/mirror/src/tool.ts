// Runs the user's command in the copy.
import type { ChildProcess } from "node:child_process";
import { faultOf } from "@pipe-adverbs/eject/faults";
import spawn from "cross-spawn";
import { Output } from "./output";
import { Paths } from "./paths";
import type { Project } from "./project";
import type { Ending, HeldSignals } from "./signals";

const FAULTY = 1;
/** The exit codes that shells give. */
const [CANNOT_RUN, NOT_FOUND] = [126, 127];

export async function runTool(
  command: string[],
  project: Project,
  copy: string,
  signals: HeldSignals,
): Promise<Ending> {
  const paths = new Paths(project, copy);
  const output = new Output(copy);
  const [name, ...args] = command.map((text) => paths.argument(text));
  const env = { ...colours(), ...paths.environment(process.env) };
  let tool: ChildProcess;
  try {
    tool = spawn(name, args, { cwd: paths.cwd, env, stdio: ["inherit", ...output.stdio] });
  } catch (error) {
    // Node throws some failures to start, and emits the others.
    return reportFailure(command[0], error as Error);
  }
  signals.passTo((signal) => tool.kill(signal));
  const ended = new Promise<Ending>((resolve) => {
    tool.on("exit", (code, signal) => resolve(signal ?? code!));
    tool.on("error", (error) => resolve(reportFailure(command[0], error)));
  });
  await output.carry(tool, ended, paths.outward());
  if (!output.fault) return ended;
  console.error(`pipe-adverbs mirror: Cannot write ${faultOf("the output", output.fault)}.`);
  return FAULTY;
}

/** The tool writes to a pipe, so it cannot see that we are on a terminal. */
function colours(): NodeJS.ProcessEnv {
  const { stdout } = process;
  return stdout.isTTY && stdout.hasColors() ? { FORCE_COLOR: "1", CLICOLOR_FORCE: "1" } : {};
}

function reportFailure(name: string, error: NodeJS.ErrnoException): number {
  if (error.code !== "ENOENT") {
    console.error(`pipe-adverbs mirror: Cannot run ${faultOf(name, error)}.`);
    return CANNOT_RUN;
  }
  console.error(
    `pipe-adverbs mirror: The command "${name}" was not found in node_modules/.bin or on the PATH.`,
  );
  return NOT_FOUND;
}
