import { cannotYield } from "../errors.js";
import { start, type Body, type Run } from "./run.js";

/** Turns a body into a callback that awaits on its own, and gives a promise only if it pauses. */
export function asCallback(body: Body, source: string): (topic: unknown) => unknown {
  const makeError = (): Error => cannotYield(source);

  /** The body's value, or a promise of it. */
  function outcomeOf(run: Run): unknown {
    run.refuseYields(makeError);
    return run.paused ? run.settle().then(() => outcomeOf(run)) : run.value;
  }

  return (topic) => outcomeOf(start(body(topic)));
}
