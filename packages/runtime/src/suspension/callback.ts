import { cannotYield } from "../errors.js";
import { start, type Body, type Run } from "./run.js";

/** Turns a body into a callback that awaits on its own, and gives a promise only if it pauses. */
export function asCallback(body: Body, source: string): (topic: unknown) => unknown {
  const makeError = (): Error => cannotYield(source);

  /** `settle` would take a second promise for each value, to hand on the result. */
  async function finish(run: Run): Promise<unknown> {
    while (run.paused) {
      let how: "next" | "throw" = "next";
      let value;
      try {
        value = await run.paused.value;
      } catch (error) {
        how = "throw";
        value = error;
      }
      run.resume(how, value);
      run.refuseYields(makeError);
    }
    return run.value;
  }

  return (topic) => {
    const run = start(body(topic));
    run.refuseYields(makeError);
    return run.paused ? finish(run) : run.value;
  };
}
