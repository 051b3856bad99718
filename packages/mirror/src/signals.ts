// Keeps a signal from ending this process before the copy is removed, and then lets it.
import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";

/** An exit code, or the signal that ended a process. */
export type Ending = number | NodeJS.Signals;

const HELD = (["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGUSR1", "SIGUSR2"] as const).filter(
  (signal) => signal in constants.signals,
);

export interface HeldSignals {
  /** The first signal that has come, if any. */
  firstSoFar(): Promise<NodeJS.Signals | undefined>;
  passTo(receive: (signal: NodeJS.Signals) => void): void;
}

/** Gives the exit code that `work` ends with. If it ends with a signal, so does this process. */
export async function withSignalsHeld(work: (signals: HeldSignals) => Promise<Ending>): Promise<number> {
  let first: NodeJS.Signals | undefined;
  let receive = (signal: NodeJS.Signals): void => void (first ??= signal);
  const listener = (signal: NodeJS.Signals): void => receive(signal);
  for (const signal of HELD) process.on(signal, listener);
  const ending = await work({
    async firstSoFar() {
      // Node hears of signals when it polls, which it surely does between two turns.
      await setImmediate();
      await setImmediate();
      return first;
    },
    passTo: (receiver) => (receive = receiver),
  }).finally(() => HELD.forEach((signal) => process.off(signal, listener)));
  if (typeof ending === "number") return ending;

  for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write("", done));
  process.kill(process.pid, ending);
  // Node ignores some signals, such as SIGPIPE. This is the code that a shell would show.
  return 128 + constants.signals[ending];
}
