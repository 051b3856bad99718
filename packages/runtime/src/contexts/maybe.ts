import { GO_ON, type EndOf, type Flow, type FlowContext, type ValueOf } from "./flow.js";

type Nullish<Input> = (Input & null) | (Input & undefined);

export interface MaybeContext extends FlowContext {
  run<Body extends Flow>(body: () => Body): ValueOf<Body> | EndOf<Body>;
  applyFrom<Input, Rest extends Flow>(
    input: Input,
    rest: (value: NonNullable<Input>) => Rest,
  ): Flow<ValueOf<Rest> | Nullish<Input>, EndOf<Rest>>;
  all<Inputs extends unknown[]>(
    ...inputs: Inputs
  ): { [Index in keyof Inputs]: NonNullable<Inputs[Index]> } | Nullish<Inputs[number]>;
  returnFrom<Value>(input: Value): Flow<Value, never>;
}

/** Gives `GO_ON`, or the value of the block. */
type Body = (value?: unknown) => unknown;

const isNullish = (value: unknown): boolean => value === null || value === undefined;

/** The modifier of `in @maybe { … }`: the block ends at the first nullish input, and gives that. */
export const maybeContext = /* @__PURE__ */ Object.freeze({
  delay: (body: Body) => body,
  zero: () => GO_ON,
  return: (value: unknown) => value,
  returnFrom: (input: unknown) => input,
  applyFrom: (input: unknown, rest: Body) => (isNullish(input) ? input : rest(input)),
  all: (...inputs: unknown[]) => (inputs.some(isNullish) ? inputs.find(isNullish) : inputs),
  combine: (first: unknown, rest: Body) => (first === GO_ON ? rest() : first),

  run(body: Body) {
    const outcome = body();
    return outcome === GO_ON ? undefined : outcome;
  },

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
}) as unknown as MaybeContext;
