// The methods that run a block's statements as a plain function would. `maybe` and `Result` share them.
import { GO_ON } from "./flow.js";

/** Gives `GO_ON`, or the value of the block. */
export type Body = (value?: unknown) => unknown;

export const SYNC_STATEMENTS = {
  delay: (body: Body) => body,
  zero: () => GO_ON,
  combine: (first: unknown, rest: Body) => (first === GO_ON ? rest() : first),

  for(input: Iterable<unknown>, body: Body) {
    for (const item of input) {
      const outcome = body(item);
      if (outcome !== GO_ON) return outcome;
    }
    return GO_ON;
  },

  while(test: () => unknown, body: Body) {
    while (test()) {
      const outcome = body();
      if (outcome !== GO_ON) return outcome;
    }
    return GO_ON;
  },

  tryCatch(body: Body, handler: Body) {
    try {
      return body();
    } catch (error) {
      return handler(error);
    }
  },

  tryFinally(body: Body, cleanUp: () => void) {
    try {
      return body();
    } finally {
      cleanUp();
    }
  },
};
