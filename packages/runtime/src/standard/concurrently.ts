import { openSource } from "../iterables.js";
import { withAwaitsInside } from "../pausable.js";
import type { Untyped } from "../untyped.js";
import { checkLimit, type PoolOptions } from "./pool-options.js";
import { Pool } from "./pool.js";

/**
 * Makes an adverb that runs its body for each value of the input, at most `limit` at a time. It gives a
 * promise of the results, in the input's order. After a failure it starts no more, waits for those
 * running, closes the input, and rejects with the first error. An idle stream is only asked to close.
 */
export function concurrently(
  limit: number,
  options?: PoolOptions,
): <Topic = Untyped, Result = unknown>(
  input: Iterable<Topic> | AsyncIterable<Topic>,
  body: (topic: Topic) => Result,
) => Promise<Awaited<Result>[]> {
  checkLimit(limit, "concurrently");
  const signal = options?.signal;
  return withAwaitsInside(async (input, body) => {
    const results: unknown[] = [];
    const pool: Pool = new Pool({
      source: openSource(input, "concurrently", "input"),
      signal,
      body,
      hasRoom: () => pool.running < limit,
      keep: (index, result) => (results[index] = result),
    });
    await pool.until(() => pool.isDone);
    if (pool.failures.length > 0) await pool.closeAndThrow(pool.failures[0].error);
    await pool.close();
    return results as never;
  });
}
