/** Ends the command, or its thread, with the exit code that `run` gives, or else with the message that it throws. */
export async function exitWith(run: Promise<number>): Promise<void> {
  try {
    process.exitCode = await run;
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
