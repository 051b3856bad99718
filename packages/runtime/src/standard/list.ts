import { itemsOf, iterable } from "../iterables.js";
import { withPausable, type PausableBody } from "../pausable.js";
import type { Untyped } from "../untyped.js";

/** An array of the values of `body(value)`, for each value of `input`. A nullish result adds none. */
export function list<Topic = Untyped, Item = unknown>(
  input: Iterable<Topic>,
  body: (topic: Topic) => (Iterable<Item> & object) | null | undefined,
): Item[] {
  const items: Item[] = [];
  for (const topic of iterable(input, "list", "input")) {
    for (const item of itemsOf(body(topic), "list")) items[items.length] = item;
  }
  return items;
}

withPausable(list, function* (input: Iterable<unknown>, body: PausableBody<unknown, Iterable<unknown>>) {
  const items: unknown[] = [];
  for (const topic of iterable(input, "list", "input")) {
    for (const item of itemsOf(yield* body(topic), "list")) items[items.length] = item;
  }
  return items;
});
