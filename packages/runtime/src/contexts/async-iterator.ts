import type { Untyped } from "../untyped.js";
import { iterable } from "./inputs.js";

type Items = AsyncIterable<unknown>;
type Input<Item = unknown> = AsyncIterable<Item> | Iterable<Item | PromiseLike<Item>>;
type ItemOf<Source> = 0 extends 1 & Source
  ? Untyped
  : Source extends AsyncIterable<infer Item>
    ? Item
    : Source extends Iterable<infer Item>
      ? Awaited<Item>
      : never;

export interface AsyncIteratorContext {
  run<Body extends Items>(body: () => Body): AsyncGenerator<ItemOf<Body>, undefined, unknown>;
  delay<Body extends Items>(body: () => Body): () => Body;
  zero(): AsyncIterable<never>;
  yield<Item = undefined>(item?: Item): AsyncIterable<Awaited<Item>>;
  yieldFrom<Item = Untyped>(input: Input<Item>): AsyncIterable<Item>;
  await<Value, Rest extends Items>(
    input: Value,
    rest: (value: Awaited<Value>) => Rest,
  ): AsyncIterable<ItemOf<Rest>>;
  applyFrom<Item = Untyped, Rest extends Items = Items>(
    input: Input<Item>,
    rest: (item: Item) => Rest,
  ): AsyncIterable<ItemOf<Rest>>;
  for: AsyncIteratorContext["applyFrom"];
  all<Inputs extends Input[]>(
    ...inputs: Inputs
  ): AsyncIterable<{ [Index in keyof Inputs]: ItemOf<Inputs[Index]> }>;
  combine<First extends Items, Rest extends Items>(
    first: First,
    rest: () => Rest,
  ): AsyncIterable<ItemOf<First | Rest>>;
  while<Body extends Items>(test: () => unknown, body: () => Body): AsyncIterable<ItemOf<Body>>;
  tryCatch<Body extends Items, Handler extends Items>(
    body: () => Body,
    handler: (error: unknown) => Handler,
  ): AsyncIterable<ItemOf<Body | Handler>>;
  tryFinally<Body extends Items>(body: () => Body, cleanUp: () => void): AsyncIterable<ItemOf<Body>>;
}

type Body = (item?: unknown) => Input;

const checked = (input: Input): Input => iterable(input, "AsyncIterator");

async function* forEach(input: Input, body: Body): Items {
  for await (const item of checked(input)) yield* body(item);
}

/** Adds each item to each row. `input` may be one-shot, so the rows after the first get a copy. */
async function* extend(rows: Input, input: Input): Items {
  let copy: unknown[] | undefined;
  for await (const row of rows as Input<unknown[]>) {
    const isFirst = !copy;
    copy ??= [];
    for await (const item of isFirst ? checked(input) : copy) {
      if (isFirst) copy.push(item);
      yield [...row, item];
    }
  }
}

/** The modifier of `in @AsyncIterator { … }`: as `Iterator`, but the block may await, and read async inputs. */
export const asyncIteratorContext = /* @__PURE__ */ Object.freeze({
  delay: (body: Body) => body,
  applyFrom: forEach,
  for: forEach,
  all: (first: Input, ...others: Input[]) =>
    others.reduce(
      extend,
      forEach(first, (item) => [[item]]),
    ),

  async *run(body: Body) {
    yield* body();
  },

  async *zero() {},

  async *yield(item: unknown) {
    yield item;
  },

  async *yieldFrom(input: Input) {
    yield* checked(input);
  },

  async *await(input: unknown, rest: Body) {
    yield* rest(await input);
  },

  async *combine(first: Input, rest: Body) {
    yield* first;
    yield* rest();
  },

  async *while(test: () => unknown, body: Body) {
    while (test()) yield* body();
  },

  async *tryCatch(body: Body, handler: Body) {
    try {
      yield* body();
    } catch (error) {
      yield* handler(error);
    }
  },

  async *tryFinally(body: Body, cleanUp: () => void) {
    try {
      yield* body();
    } finally {
      cleanUp();
    }
  },
}) as unknown as AsyncIteratorContext;
