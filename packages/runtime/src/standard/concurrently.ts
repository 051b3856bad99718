import { describe } from "../mistakes.js";
import { withAwaitsInside } from "../pausable.js";
import type { Untyped } from "../untyped.js";
import { Pool } from "./pool.js";

/**
 * Makes an adverb that runs its body for each value of the input, at most `limit` at a time. It gives a
 * promise of the results, in the input's order. After a failure it starts no more, waits for those
 * running, closes the input, and rejects with the first error. An idle stream is only asked to close.
 */
export function concurrently(
  limit: number,
): <Topic = Untyped, Result = unknown>(
  input: Iterable<Topic> | AsyncIterable<Topic>,
  body: (topic: Topic) => Result,
) => Promise<Awaited<Result>[]> {
  if (limit !== Infinity && !(Number.isInteger(limit) && limit > 0)) {
    const found = typeof limit === "number" ? limit : describe(limit);
    throw new RangeError(
      `The limit of concurrently must be a positive integer or Infinity, but it is ${found}. Write it as in |@concurrently(8)>.`,
    );
  }
  return withAwaitsInside(
    async (input, body) =>
      new Pool(input, body as (topic: unknown) => unknown, limit).run() as Promise<never>,
  );
}
