import { iterable } from "../iterables.js";
import { withPausable, type PausableBody } from "../pausable.js";
import type { Untyped } from "../untyped.js";

/** An array of the values of `input` for which `body(value)` is truthy. */
export function filter<Topic = Untyped, Kept extends Topic = Topic>(
  input: Iterable<Topic>,
  body: (topic: Topic) => topic is Kept,
): Kept[];
export function filter<Topic = Untyped>(input: Iterable<Topic>, body: (topic: Topic) => unknown): Topic[];
export function filter(input: Iterable<unknown>, body: (topic: unknown) => unknown): unknown[] {
  const kept: unknown[] = [];
  for (const topic of iterable(input, "filter", "input")) if (body(topic)) kept[kept.length] = topic;
  return kept;
}

withPausable(filter, function* (input: Iterable<unknown>, body: PausableBody<unknown, unknown>) {
  const kept: unknown[] = [];
  for (const topic of iterable(input, "filter", "input")) if (yield* body(topic)) kept[kept.length] = topic;
  return kept;
});
