import { GO_ON, type EndOf, type Flow, type FlowContext, type ValueOf } from "./flow.js";
import { SYNC_STATEMENTS, type Body } from "./sync-statements.js";

export type Nullish<Input> = (Input & null) | (Input & undefined);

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

export const isNullish = (value: unknown): boolean => value === null || value === undefined;

export const allPresent = (inputs: unknown[]): unknown =>
  inputs.some(isNullish) ? inputs.find(isNullish) : inputs;

/** The modifier of `in @maybe { … }`: the block ends at the first nullish input, and gives that. */
export const maybeContext = /* @__PURE__ */ Object.freeze({
  ...SYNC_STATEMENTS,
  return: (value: unknown) => value,
  returnFrom: (input: unknown) => input,
  applyFrom: (input: unknown, rest: Body) => (isNullish(input) ? input : rest(input)),
  all: (...inputs: unknown[]) => allPresent(inputs),

  run(body: Body) {
    const outcome = body();
    return outcome === GO_ON ? undefined : outcome;
  },
}) as unknown as MaybeContext;
