import { isThenable } from "../thenables.js";
import { GO_ON, type FlowContext } from "./flow.js";
import {
  allResults,
  asResult,
  failure,
  success,
  type AnyResult,
  type Failure,
  type Success,
} from "./results.js";
import { SYNC_STATEMENTS, type Body } from "./sync-statements.js";

/** The outcome of something that may fail. It is plain data, which survives JSON. */
export type Result<Value, Error> = Success<Value> | Failure<Error>;

export interface ResultContext extends FlowContext {
  ok: typeof success;
  error: typeof failure;
  /** Calls `attempt`, and gives what it throws, or rejects with, as a failure. */
  try<Value>(attempt: () => PromiseLike<Value>): Promise<Result<Value, unknown>>;
  try<Value>(attempt: () => Value): Result<Value, unknown>;
}

/** The modifier of `in @Result { … }`: the block ends at the first input that is a failure, and gives that. */
export const Result = /* @__PURE__ */ Object.freeze({
  ...SYNC_STATEMENTS,
  ok: success,
  error: failure,

  try(attempt: () => unknown) {
    try {
      const value = attempt();
      return isThenable(value) ? Promise.resolve(value).then(success, failure) : success(value);
    } catch (error) {
      return failure(error);
    }
  },

  return: success,
  returnFrom: asResult,
  applyFrom: (input: AnyResult, rest: Body) =>
    asResult(input).ok ? rest((input as Success<unknown>).value) : input,
  all: (...inputs: AnyResult[]) => allResults(inputs),

  run(body: Body) {
    const outcome = body();
    return outcome === GO_ON ? success() : outcome;
  },
}) as unknown as ResultContext;
