import { startAsyncLoop } from "./loops/async-loop.js";
import { withPausable } from "./pausable.js";
import type { Untyped } from "./untyped.js";

type Items<Item> = AsyncIterable<Item> | Iterable<Item | PromiseLike<Item>>;
type BodyResult<Item> = Items<Item> | null | undefined;

/** Like `each`, as an async iterator. Both sides may be sync or async, and `body` may give a promise. */
export async function* asyncEach<Topic = Untyped, Item = unknown>(
  input: Items<Topic>,
  body: (topic: Topic) => BodyResult<Item> | PromiseLike<BodyResult<Item>>,
): AsyncGenerator<Item, undefined, unknown> {
  for await (const loop of startAsyncLoop(input)) {
    while (loop.step() ?? loop.resume(await loop.pending)) {
      loop.open(body(loop.value as Topic), "body");
      while (loop.step() ?? loop.resume(await loop.pending)) yield loop.value as Item;
    }
  }
}

withPausable(asyncEach, "asyncEach");
