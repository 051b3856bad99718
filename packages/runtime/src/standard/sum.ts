import { iterable } from "../iterables.js";
import { notANumber } from "../mistakes.js";
import { withPausable, type PausableBody } from "../pausable.js";
import type { Untyped } from "../untyped.js";

/** The total of `body(value)`, for each value of `input`. A nullish result adds nothing. */
export function sum<Topic = Untyped>(
  input: Iterable<Topic>,
  body: (topic: Topic) => number | null | undefined,
): number {
  let total = 0;
  for (const topic of iterable(input, "sum", "input")) total += addend(body(topic));
  return total;
}

withPausable(sum, function* (input: Iterable<unknown>, body: PausableBody<unknown, unknown>) {
  let total = 0;
  for (const topic of iterable(input, "sum", "input")) total += addend(yield* body(topic));
  return total;
});

export function addend(result: unknown): number {
  if (typeof result === "number") return result;
  if (result === null || result === undefined) return 0;
  throw notANumber(result);
}
