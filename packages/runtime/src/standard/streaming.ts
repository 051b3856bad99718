import { openSource } from "../iterables.js";
import { withAwaitsInside } from "../pausable.js";
import type { Untyped } from "../untyped.js";
import { checkLimit, type PoolOptions } from "./pool-options.js";
import { Pool } from "./pool.js";

/**
 * Makes an adverb that gives an async iterator of its body's results, in the input's order. It starts when it is
 * first read, and at most `limit` bodies are running or waiting to be read. A failure comes after the results
 * before it. When it fails or is left early, it waits for the running bodies, and closes the input.
 */
export function streaming(
  limit: number,
  options?: PoolOptions,
): <Topic = Untyped, Result = unknown>(
  input: Iterable<Topic> | AsyncIterable<Topic>,
  body: (topic: Topic) => Result,
) => AsyncGenerator<Awaited<Result>, undefined, unknown> {
  checkLimit(limit, "streaming");
  const signal = options?.signal;
  return withAwaitsInside(async function* (input, body): AsyncGenerator<never, undefined, unknown> {
    /** The results from that of `turn` on, with a hole for each that is still to come. */
    const unread: unknown[] = [];
    let turn = 0;
    const pool: Pool = new Pool({
      source: openSource(input, "streaming", "input"),
      signal,
      body,
      hasRoom: () => pool.started - turn < limit,
      keep: (index, result) => (unread[index - turn] = result),
    });
    const hasTurnCome = (): boolean => 0 in unread || pool.isDone;

    try {
      for (;;) {
        if (!hasTurnCome()) await pool.until(hasTurnCome);
        if (!(0 in unread)) break;
        const result = unread.shift();
        turn++;
        pool.fill();
        yield result as never;
      }
      const failure = pool.failures.find(({ index }) => index === turn);
      if (failure) await pool.closeAndThrow(failure.error);
    } finally {
      await pool.close();
    }
  });
}
