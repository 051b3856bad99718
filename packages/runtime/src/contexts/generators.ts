// `try` for the modifiers whose contexts are generators.
type Body = (value?: unknown) => Iterable<unknown>;

export function* tryCatch(body: Body, handler: Body): Generator {
  try {
    return yield* body();
  } catch (error) {
    return yield* handler(error);
  }
}

export function* tryFinally(body: Body, cleanUp: () => void): Generator {
  try {
    return yield* body();
  } finally {
    cleanUp();
  }
}
