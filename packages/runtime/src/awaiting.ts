import { withPausable } from "./pausable.js";
import type { Untyped } from "./untyped.js";

/** Gives `input.then(body)`. */
export function awaiting<Topic = Untyped, Result = unknown>(
  input: Promise<Topic>,
  body: (topic: Topic) => Result,
): Promise<Awaited<Result>>;
export function awaiting<Topic, Result>(
  input: PromiseLike<Topic>,
  body: (topic: Topic) => Result,
): PromiseLike<Awaited<Result>>;
export function awaiting(input: PromiseLike<unknown>, body: (topic: unknown) => unknown): unknown {
  return input.then(body);
}

withPausable(awaiting, "awaiting");
