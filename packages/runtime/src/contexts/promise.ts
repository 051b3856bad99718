import { ASYNC_STATEMENTS, afterAwait, done, runSteps, type Body } from "./async-statements.js";
import type { EndOf, Flow, FlowContext, ValueOf } from "./flow.js";

export interface PromiseContext extends FlowContext {
  run<Body extends Flow>(body: () => Body): Promise<Awaited<ValueOf<Body>> | EndOf<Body>>;
  applyFrom<Input, Rest extends Flow>(input: Input, rest: (value: Awaited<Input>) => Rest): Rest;
  await<Input, Rest extends Flow>(input: Input, rest: (value: Awaited<Input>) => Rest): Rest;
  all<Inputs extends unknown[]>(
    ...inputs: Inputs
  ): Promise<{ [Index in keyof Inputs]: Awaited<Inputs[Index]> }>;
  returnFrom<Input>(input: Input): Flow<Awaited<Input>, never>;
}

/** The modifier of `in @Promise { … }`: the block starts at once, awaits each input, and gives a promise. */
export const promiseContext = /* @__PURE__ */ Object.freeze({
  ...ASYNC_STATEMENTS,
  return: done,
  returnFrom: (input: unknown) => afterAwait(input, done),
  applyFrom: afterAwait,
  all: (...inputs: unknown[]) => Promise.all(inputs),
  run: (body: Body) => runSteps(body),
}) as unknown as PromiseContext;
