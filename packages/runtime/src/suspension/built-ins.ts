// What the built-in adverbs do with a suspending body.
import { needsAsyncGenerator } from "../errors.js";
import { iterable } from "../iterables.js";
import { asCallback } from "./callback.js";
import { pause, type Body, type Frame } from "./run.js";

/** "await" if the body only awaits, else the kind of function that it yields from. */
export type BodyKind = "await" | "generator" | "async generator";

/** The adverb itself. Taking it as an argument keeps the unused ones out of a bundle. */
type Plain<Result> = (input: unknown, body: (topic: unknown) => unknown) => Result;

function assertCanAwait(adverb: string, kind: BodyKind): void {
  if (kind === "generator") throw needsAsyncGenerator(adverb);
}

export const BUILT_INS = {
  *maybe(input: unknown, body: Body): Frame {
    return input === null || input === undefined ? input : yield pause("call", body(input));
  },

  *each(input: unknown, body: Body, _kind: BodyKind, each: Plain<Iterable<unknown>>): Frame {
    const results: unknown[] = [];
    for (const topic of iterable(input as Iterable<unknown>, "each", "input"))
      results[results.length] = yield pause("call", body(topic));
    return each(results, (value) => value);
  },

  *asyncEach(
    input: unknown,
    body: Body,
    kind: BodyKind,
    asyncEach: Plain<AsyncGenerator<unknown, void>>,
  ): Frame {
    if (kind === "await") return asyncEach(input, asCallback(body, "asyncEach"));
    assertCanAwait("asyncEach", kind);
    // Boxed, so that a topic which is a promise stays one.
    const boxes = asyncEach(input, (value) => [[value]]);
    const results = [];
    try {
      for (;;) {
        const box = (yield pause("await", boxes.next())) as IteratorResult<unknown[]>;
        if (box.done) break;
        const result = yield pause("call", body(box.value[0]));
        results.push(yield pause("await", result));
      }
    } catch (error) {
      // Closes the input as `for await` would, and throws the error again.
      yield pause("await", boxes.throw(error));
    } finally {
      yield pause("await", boxes.return());
    }
    return asyncEach(results, (value) => value);
  },

  *awaiting(input: unknown, body: Body, kind: BodyKind, awaiting: Plain<unknown>): Frame {
    if (kind === "await") return awaiting(input, asCallback(body, "awaiting"));
    assertCanAwait("awaiting", kind);
    try {
      return Promise.resolve(yield pause("call", body(yield pause("await", input))));
    } catch (error) {
      return Promise.reject(error);
    }
  },
};
