import { withPausable } from "./pausable.js";
import { thenOf } from "./thenables.js";
import type { Untyped } from "./untyped.js";

/** Gives `input.then(body)`. An input without `then` is first made a promise, as `await` would. */
export function awaiting<Topic = Untyped, Result = unknown>(
  input: Promise<Topic>,
  body: (topic: Topic) => Result,
): Promise<Awaited<Result>>;
export function awaiting<Topic, Result>(
  input: PromiseLike<Topic>,
  body: (topic: Topic) => Result,
): PromiseLike<Awaited<Result>>;
export function awaiting<Input, Result>(
  input: Input,
  body: (topic: Awaited<Input>) => Result,
): Promise<Awaited<Result>>;
export function awaiting(input: unknown, body: (topic: unknown) => unknown): unknown {
  const then = thenOf(input);
  return then ? then.call(input, body) : Promise.resolve().then(() => body(input));
}

withPausable(awaiting, "awaiting");
