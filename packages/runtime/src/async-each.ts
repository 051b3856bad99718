import { notIterable, type Side } from "./mistakes.js";
import { withPausable } from "./pausable.js";
import type { Untyped } from "./untyped.js";

type Items<Item> = AsyncIterable<Item> | Iterable<Item | PromiseLike<Item>>;
type BodyResult<Item> = Items<Item> | null | undefined;

/** Like `each`, as an async iterator. Both sides may be sync or async, and `body` may give a promise. */
export async function* asyncEach<Topic = Untyped, Item = unknown>(
  input: Items<Topic>,
  body: (topic: Topic) => BodyResult<Item> | PromiseLike<BodyResult<Item>>,
): AsyncGenerator<Item, undefined, unknown> {
  for await (const topic of checked("input", input)) {
    const items = await body(topic);
    if (items !== null && items !== undefined) for await (const item of checked("body", items)) yield item;
  }
}

withPausable(asyncEach, "asyncEach");

function checked<Value>(side: Side, value: Value): Value {
  if (Symbol.asyncIterator in Object(value) || Symbol.iterator in Object(value)) return value;
  throw notIterable("asyncEach", side, value);
}
