import type { Untyped } from "../untyped.js";
import { tryCatch, tryFinally } from "./generators.js";
import { iterable } from "./inputs.js";

type Items = Iterable<unknown>;
type ItemOf<Source> = 0 extends 1 & Source ? Untyped : Source extends Iterable<infer Item> ? Item : never;

export interface IteratorContext {
  run<Body extends Items>(body: () => Body): Generator<ItemOf<Body>, undefined, unknown>;
  delay<Body extends Items>(body: () => Body): () => Body;
  zero(): Iterable<never>;
  yield<Item = undefined>(item?: Item): Iterable<Item>;
  yieldFrom<Item = Untyped>(input: Iterable<Item>): Iterable<Item>;
  applyFrom<Item = Untyped, Rest extends Items = Items>(
    input: Iterable<Item>,
    rest: (item: Item) => Rest,
  ): Iterable<ItemOf<Rest>>;
  for: IteratorContext["applyFrom"];
  all<Inputs extends Items[]>(
    ...inputs: Inputs
  ): Iterable<{ [Index in keyof Inputs]: ItemOf<Inputs[Index]> }>;
  combine<First extends Items, Rest extends Items>(
    first: First,
    rest: () => Rest,
  ): Iterable<ItemOf<First | Rest>>;
  while<Body extends Items>(test: () => unknown, body: () => Body): Iterable<ItemOf<Body>>;
  tryCatch<Body extends Items, Handler extends Items>(
    body: () => Body,
    handler: (error: unknown) => Handler,
  ): Iterable<ItemOf<Body | Handler>>;
  tryFinally<Body extends Items>(body: () => Body, cleanUp: () => void): Iterable<ItemOf<Body>>;
}

type Body = (item?: unknown) => Items;

const checked = (input: Items): Items => iterable(input, "Iterator");

function* forEach(input: Items, body: Body): Items {
  for (const item of checked(input)) yield* body(item);
}

/** Adds each item to each row. `input` may be one-shot, so the rows after the first get a copy. */
function* extend(rows: Items, input: Items): Items {
  let copy: unknown[] | undefined;
  for (const row of rows as Iterable<unknown[]>) {
    const isFirst = !copy;
    copy ??= [];
    for (const item of isFirst ? checked(input) : copy) {
      if (isFirst) copy.push(item);
      yield [...row, item];
    }
  }
}

/** The modifier of `in @Iterator { … }`: the block gives a lazy one-shot iterator over what it yields. */
export const iteratorContext = /* @__PURE__ */ Object.freeze({
  delay: (body: Body) => body,
  zero: () => [],
  yieldFrom: checked,
  applyFrom: forEach,
  for: forEach,
  all: (first: Items, ...others: Items[]) =>
    others.reduce(
      extend,
      forEach(first, (item) => [[item]]),
    ),
  tryCatch,
  tryFinally,

  *run(body: Body) {
    yield* body();
  },

  // An array would not pass on an error that is thrown into the iterator.
  *yield(item: unknown) {
    yield item;
  },

  *combine(first: Items, rest: Body) {
    yield* first;
    yield* rest();
  },

  *while(test: () => unknown, body: Body) {
    while (test()) yield* body();
  },
}) as unknown as IteratorContext;
