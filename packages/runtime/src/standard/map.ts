import { iterable } from "../iterables.js";
import { withPausable, type PausableBody } from "../pausable.js";
import type { Untyped } from "../untyped.js";

/** An array that holds `body(value)` for each value of `input`. */
export function map<Topic = Untyped, Result = unknown>(
  input: Iterable<Topic>,
  body: (topic: Topic) => Result,
): Result[] {
  const results: Result[] = [];
  for (const topic of iterable(input, "map", "input")) results[results.length] = body(topic);
  return results;
}

withPausable(map, function* (input: Iterable<unknown>, body: PausableBody<unknown, unknown>) {
  const results: unknown[] = [];
  for (const topic of iterable(input, "map", "input")) results[results.length] = yield* body(topic);
  return results;
});
