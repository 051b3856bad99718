import { iterable } from "../iterables.js";
import { withPausable, type PausableBody } from "../pausable.js";
import type { Untyped } from "../untyped.js";

/** An array that holds `body(value)` for each value of `input`. */
export function map<Topic = Untyped, Result = unknown>(
  input: Iterable<Topic>,
  body: (topic: Topic) => Result,
): Result[] {
  const results = roomFor<Result>(input);
  let count = 0;
  for (const topic of iterable(input, "map", "input")) results[count++] = body(topic);
  return trimmed(results, count);
}

withPausable(map, function* (input: Iterable<unknown>, body: PausableBody<unknown, unknown>) {
  const results: unknown[] = [];
  for (const topic of iterable(input, "map", "input")) results[results.length] = yield* body(topic);
  return results;
});

/** An array that is as long as `input` from the start fills several times as fast. */
export function roomFor<Result>(input: unknown): Result[] {
  return Array.isArray(input) ? new Array(input.length) : [];
}

/** The input may have shrunk while it was read. */
export function trimmed<Result>(results: Result[], count: number): Result[] {
  if (results.length !== count) results.length = count;
  return results;
}
