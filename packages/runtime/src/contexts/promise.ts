import { GO_ON, type EndOf, type Flow, type FlowContext, type ValueOf } from "./flow.js";
import { tryCatch, tryFinally } from "./generators.js";

export interface PromiseContext extends FlowContext {
  run<Body extends Flow>(body: () => Body): Promise<Awaited<ValueOf<Body>> | EndOf<Body>>;
  applyFrom<Input, Rest extends Flow>(input: Input, rest: (value: Awaited<Input>) => Rest): Rest;
  await<Input, Rest extends Flow>(input: Input, rest: (value: Awaited<Input>) => Rest): Rest;
  all<Inputs extends unknown[]>(
    ...inputs: Inputs
  ): Promise<{ [Index in keyof Inputs]: Awaited<Inputs[Index]> }>;
  returnFrom<Input>(input: Input): Flow<Awaited<Input>, never>;
}

/**
 * Yields what is to be awaited, and returns `GO_ON` or the value of the block.
 * So the block pauses only where an async function would, and for just as long.
 */
type Steps = Generator<unknown, unknown, unknown>;
type Body = (value?: unknown) => Steps;

// eslint-disable-next-line require-yield -- It has nothing to await.
function* done(outcome?: unknown): Steps {
  return outcome;
}

function* afterAwait(input: unknown, rest: Body): Steps {
  return yield* rest(yield input);
}

/** The modifier of `in @Promise { … }`: the block starts at once, awaits each input, and gives a promise. */
export const promiseContext = /* @__PURE__ */ Object.freeze({
  delay: (body: Body) => body,
  zero: () => done(GO_ON),
  return: done,
  returnFrom: (input: unknown) => afterAwait(input, done),
  applyFrom: afterAwait,
  await: afterAwait,
  all: (...inputs: unknown[]) => Promise.all(inputs),
  tryCatch,
  tryFinally,

  async run(body: Body) {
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
    return step.value === GO_ON ? undefined : step.value;
  },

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
}) as unknown as PromiseContext;
