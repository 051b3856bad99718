import { notIterable } from "./errors.js";
import { withPausable } from "./pausable.js";

/** A lazy iterator over the values of `body(value)`, for each value of `input`. A nullish result adds none. */
export function* each<Topic, Item>(
  input: Iterable<Topic>,
  body: (topic: Topic) => Iterable<Item> | null | undefined,
): Generator<Item, undefined, unknown> {
  if (!(Symbol.iterator in Object(input))) throw notIterable("each", "input", input);
  for (const topic of input) {
    const items = body(topic);
    if (items === null || items === undefined) continue;
    if (!(Symbol.iterator in Object(items))) throw notIterable("each", "body", items);
    for (const item of items) yield item;
  }
}

withPausable(each, "each");
