import { ASYNC_STATEMENTS, afterAwait, done, runSteps, type Body } from "./async-statements.js";
import type { Flow, FlowContext } from "./flow.js";
import { allPresent, isNullish, type Nullish } from "./maybe.js";
import type { PromiseContext } from "./promise.js";

export interface AsyncMaybeContext extends FlowContext, Pick<PromiseContext, "run" | "await" | "returnFrom"> {
  applyFrom<Input, Rest extends Flow>(
    input: Input,
    rest: (value: NonNullable<Awaited<Input>>) => Rest,
  ): Rest | Flow<Nullish<Awaited<Input>>, never>;
  all<Inputs extends unknown[]>(
    ...inputs: Inputs
  ): Promise<
    { [Index in keyof Inputs]: NonNullable<Awaited<Inputs[Index]>> } | Nullish<Awaited<Inputs[number]>>
  >;
}

const returnAwaited = (input: unknown): unknown => afterAwait(input, done);

/** Like `maybe`, but the block awaits each input, and gives a promise. */
export const asyncMaybe = /* @__PURE__ */ Object.freeze({
  ...ASYNC_STATEMENTS,
  return: returnAwaited,
  returnFrom: returnAwaited,
  applyFrom: (input: unknown, rest: Body) =>
    afterAwait(input, (value) => (isNullish(value) ? done(value) : rest(value))),
  all: (...inputs: unknown[]) => Promise.all(inputs).then(allPresent),
  run: (body: Body) => runSteps(body),
}) as unknown as AsyncMaybeContext;
