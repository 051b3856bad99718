import { itemsOf, iterable } from "../iterables.js";
import { withPausable, type PausableBody } from "../pausable.js";
import type { Untyped } from "../untyped.js";

/** The first value that `list` would give, or else undefined. It reads no further, and closes its sources. */
export function first<Topic = Untyped, Item = unknown>(
  input: Iterable<Topic>,
  body: (topic: Topic) => (Iterable<Item> & object) | null | undefined,
): Item | undefined {
  for (const topic of iterable(input, "first", "input")) {
    for (const item of itemsOf(body(topic), "first")) return item;
  }
  return undefined;
}

withPausable(first, function* (input: Iterable<unknown>, body: PausableBody<unknown, Iterable<unknown>>) {
  for (const topic of iterable(input, "first", "input")) {
    for (const item of itemsOf(yield* body(topic), "first")) return item;
  }
  return undefined;
});
