// A suspending body under a function that has no pausable form.
import { cannotPause } from "../errors.js";
import type { Body } from "./built-ins.js";
import { pause, start, type Frame, type Run } from "./run.js";

const ignore = (): void => {};

/**
 * The promise that the adverb gets from a paused body. It reads the body's value only for whoever
 * asks, because resolving a promise would await a value that the program never awaited.
 */
class BodyPromise extends Promise<unknown> {
  declare run: Run;
  declare finished: Promise<void>;
  declare finish: (outcome?: Promise<void>) => void;

  override then<A, B>(
    onValue?: ((value: unknown) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.finished.then(() => this.run.value).then(onValue, onError);
  }
}

function promiseFor(run: Run): BodyPromise {
  const promise = new BodyPromise(ignore);
  promise.run = run;
  promise.finished = new Promise((resolve) => (promise.finish = resolve));
  return promise;
}

/** With no generator to yield from, a `yield` throws. */
function refuseYields(run: Run, source: string): void {
  while (run.paused && run.paused.kind !== "await") run.resume("throw", cannotPause(source));
}

async function finishAlone(run: Run, source: string): Promise<void> {
  while (run.paused) {
    refuseYields(run, source);
    await run.settle();
  }
}

/** Stops a body that nobody will resume. The step's own error stands for any of the body's. */
async function abandon({ run }: BodyPromise, source: string): Promise<void> {
  if (run.paused?.kind === "await") Promise.resolve(run.paused.value).catch(ignore);
  run.resume("return");
  await finishAlone(run, source);
}

/** Lets the enclosing function serve a body that has already paused. */
function* takeOver({ run, finished, finish }: BodyPromise): Frame {
  finished.catch(ignore);
  try {
    run.value = yield pause("adopt", run);
  } catch (error) {
    finish(Promise.reject(error));
    throw error;
  } finally {
    finish();
  }
  return run.value;
}

export function* opaqueStep(
  callAdverb: (callback: (topic: unknown) => unknown) => unknown,
  body: Body,
  source: string,
): Frame {
  const paused: BodyPromise[] = [];
  let returned = false;
  let result: unknown;

  function callback(topic: unknown): unknown {
    const run = start(body(topic));
    if (returned) refuseYields(run, source);
    if (!run.paused) return run.value;
    const promise = promiseFor(run);
    if (returned) promise.finish(finishAlone(run, source));
    else paused.push(promise);
    return promise;
  }

  function fail(error: unknown): never {
    for (const promise of paused) abandon(promise, source).catch(ignore);
    throw error;
  }

  try {
    result = callAdverb(callback);
  } catch (error) {
    // A TypeError after a pause nearly always comes from using the promise as the value.
    fail(paused.length > 0 && error instanceof TypeError ? cannotPause(source, { cause: error }) : error);
  } finally {
    returned = true;
  }

  if (paused.length === 0) return result;
  if (paused.length === 1 && result === paused[0]) return yield* takeOver(paused[0]);
  const isOwnThenable =
    typeof (result as PromiseLike<unknown>)?.then === "function" && !paused.includes(result as never);
  if (!isOwnThenable) fail(cannotPause(source));
  for (const promise of paused) promise.finish(finishAlone(promise.run, source));
  return result;
}
