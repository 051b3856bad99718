import { iterable } from "../iterables.js";
import { withPausable, type PausableBody } from "../pausable.js";
import type { Untyped } from "../untyped.js";

/**
 * The first value of `input` for which `body(value)` is truthy, or else undefined.
 * It reads no further, and closes its source.
 */
export function find<Topic = Untyped, Found extends Topic = Topic>(
  input: Iterable<Topic>,
  body: (topic: Topic) => topic is Found,
): Found | undefined;
export function find<Topic = Untyped>(
  input: Iterable<Topic>,
  body: (topic: Topic) => unknown,
): Topic | undefined;
export function find(input: Iterable<unknown>, body: (topic: unknown) => unknown): unknown {
  for (const topic of iterable(input, "find", "input")) if (body(topic)) return topic;
  return undefined;
}

withPausable(find, function* (input: Iterable<unknown>, body: PausableBody<unknown, unknown>) {
  for (const topic of iterable(input, "find", "input")) if (yield* body(topic)) return topic;
  return undefined;
});
