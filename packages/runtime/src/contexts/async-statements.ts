// The methods that run a block's statements as an async function would. The async function-like modifiers share them.
import { GO_ON } from "./flow.js";
import { tryCatch, tryFinally } from "./generators.js";

/**
 * Yields what is to be awaited, and returns `GO_ON` or the value of the block.
 * So the block pauses only where an async function would, and for just as long.
 */
export type Steps = Generator<unknown, unknown, unknown>;
export type Body = (value?: unknown) => Steps;

// eslint-disable-next-line require-yield -- It has nothing to await.
export function* done(outcome?: unknown): Steps {
  return outcome;
}

export function* afterAwait(input: unknown, rest: Body): Steps {
  return yield* rest(yield input);
}

/** Runs a whole block. `atEnd` is its value if the statements run to their end. */
export async function runSteps(body: Body, atEnd?: unknown): Promise<unknown> {
  const steps = body();
  let step = steps.next();
  while (!step.done) {
    let value: unknown;
    try {
      value = await step.value;
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(value);
  }
  return step.value === GO_ON ? atEnd : step.value;
}

export const ASYNC_STATEMENTS = {
  delay: (body: Body) => body,
  zero: () => done(GO_ON),
  await: afterAwait,
  tryCatch,
  tryFinally,

  *combine(first: Steps, rest: Body): Steps {
    const outcome = yield* first;
    return outcome === GO_ON ? yield* rest() : outcome;
  },

  *for(input: Iterable<unknown>, body: Body): Steps {
    for (const item of input) {
      const outcome = yield* body(item);
      if (outcome !== GO_ON) return outcome;
    }
    return GO_ON;
  },

  *while(test: () => unknown, body: Body): Steps {
    while (test()) {
      const outcome = yield* body();
      if (outcome !== GO_ON) return outcome;
    }
    return GO_ON;
  },
};
