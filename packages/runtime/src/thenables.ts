// Tells promises from other values without awaiting, which would cost a turn for each value.

type Then = PromiseLike<unknown>["then"];

/** The `then` method of `value`, if it has one. This is one read, which a getter or a proxy can see. */
export function thenOf(value: unknown): Then | undefined {
  const isObject = (typeof value === "object" && value !== null) || typeof value === "function";
  const then = isObject ? (value as PromiseLike<unknown>).then : undefined;
  return typeof then === "function" ? then : undefined;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return thenOf(value) !== undefined;
}

/**
 * What to await in place of `value`, so that its `then` is read no more often than by `await value`.
 * Gives undefined for a value that is no thenable.
 */
export function awaitable(value: unknown): PromiseLike<unknown> | undefined {
  if (value instanceof Promise) return value;
  const then = thenOf(value);
  return then && ({ then: then.bind(value) } as PromiseLike<unknown>);
}
