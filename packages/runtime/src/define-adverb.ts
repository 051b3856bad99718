import { misusedDefineAdverb } from "./errors.js";
import { withPausable, type Pausable, type PausableBody } from "./pausable.js";

/**
 * Makes an adverb that can pause in mid-call when its body has an `await` or `yield`.
 * Write it as a generator that calls the body with `yield* body(value)`.
 */
export function defineAdverb<Input, Topic, Result, Output, This = unknown>(
  form: (this: This, input: Input, body: PausableBody<Topic, Result>) => Pausable<Output>,
): (this: This, input: Input, body: (topic: Topic) => Result) => Output {
  if (typeof form !== "function") throw misusedDefineAdverb();

  function adverb(this: This, input: Input, body: (topic: Topic) => Result): Output {
    const run = checkedRun(form.call(this, input, (topic) => withoutPause(body, topic)));
    let state = run.next();
    while (!state.done) state = run.throw(misusedDefineAdverb());
    return state.value;
  }
  return withPausable(adverb, form);
}

/** Refuses what a plain or an async function returned in place of a generator. */
export function checkedRun<Output>(run: Pausable<Output>): Pausable<Output> {
  const isGenerator = typeof run?.throw === "function" && !(Symbol.asyncIterator in run);
  if (!isGenerator) throw misusedDefineAdverb();
  return run;
}

// eslint-disable-next-line require-yield -- `yield*` needs a generator, even one that never pauses
export function* withoutPause<Topic, Result>(body: (topic: Topic) => Result, topic: Topic): Pausable<Result> {
  return body(topic);
}
