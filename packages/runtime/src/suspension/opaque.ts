// A suspending body under a function that has no pausable form.
import { cannotPause } from "../errors.js";
import { isThenable } from "../thenables.js";
import { pause, start, type Body, type Frame, type Run } from "./run.js";

const ignore = (): void => {};

/** A call of the body that has paused. */
interface Paused {
  run: Run;
  finish(outcome?: Promise<void>): void;
  finished: Promise<void>;
}

export type CallAdverb = (callback: (topic: unknown) => unknown) => unknown;

export function* opaqueStep(callAdverb: CallAdverb, body: Body, source: string): Frame {
  /** The calls of the body that have paused, by the promise that the adverb got for each. */
  const paused = new Map<unknown, Paused>();
  let returned = false;
  let result: unknown;

  const refuseYields = (run: Run): void => run.refuseYields(() => cannotPause(source));

  async function finishAlone(run: Run): Promise<void> {
    refuseYields(run);
    while (run.paused) {
      await run.settle();
      refuseYields(run);
    }
  }

  /** Stops a body that nobody will resume. */
  async function abandon(run: Run): Promise<void> {
    if (run.paused?.kind === "await") Promise.resolve(run.paused.value).catch(ignore);
    run.resume("return");
    await finishAlone(run);
  }

  function callback(topic: unknown): unknown {
    const run = start(body(topic));
    if (returned) refuseYields(run);
    if (!run.paused) return run.value;

    let finish!: Paused["finish"];
    const finished = new Promise<void>((resolve) => (finish = resolve));
    // This promise reads the body's value only for whoever asks, because resolving it would await a value
    // that the program never awaited. With no constructor, `await` too has to ask.
    const promise = Object.assign(new Promise(ignore), {
      constructor: undefined,
      then: (...handlers: []) => finished.then(() => run.value).then(...handlers),
    });
    if (returned) finish(finishAlone(run));
    else paused.set(promise, { run, finish, finished });
    return promise;
  }

  let canGoOn = false;
  try {
    result = callAdverb(callback);
    canGoOn = paused.has(result) ? paused.size === 1 : paused.size === 0 || isThenable(result);
  } catch (error) {
    // A TypeError after a pause nearly always comes from using the promise as the value.
    throw paused.size > 0 && error instanceof TypeError ? cannotPause(source, { cause: error }) : error;
  } finally {
    returned = true;
    // The step's own error stands for any of the bodies'.
    if (!canGoOn) for (const { run } of paused.values()) abandon(run).catch(ignore);
  }

  if (!canGoOn) throw cannotPause(source);
  if (paused.has(result)) return yield* takeOver(paused.get(result)!);
  for (const { run, finish } of paused.values()) finish(finishAlone(run));
  return result;
}

/** Lets the enclosing function serve a body that has already paused. */
function* takeOver({ run, finish, finished }: Paused): Frame {
  finished.catch(ignore);
  try {
    return (run.value = yield pause("adopt", run));
  } catch (error) {
    finish(Promise.reject(error));
    throw error;
  } finally {
    finish();
  }
}
