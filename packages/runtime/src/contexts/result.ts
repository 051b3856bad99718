import type { ContextTypes, Modifier } from "./context-types.js";
import { GO_ON } from "./flow.js";
import { allResults, asResult, failure, isPromise, success } from "./results.js";
import type { AnyResult, ErrorIn, Failure, Success, ValueIn } from "./results.js";
import { SYNC_STATEMENTS, type Body } from "./sync-statements.js";

/** The outcome of something that may fail. It is plain data, which survives JSON. */
export type Result<Value, Error> = Success<Value> | Failure<Error>;

interface ResultTypes extends ContextTypes {
  accepts: Result<unknown, unknown>;
  value: ValueIn<this["input"]>;
  block: Result<this["returned"], ErrorIn<this["input"]>>;
}

type Pending = PromiseLike<unknown>;

type Unless<Absent, Type> = [Absent] extends [never] ? never : Type;

/** What `Result.try` gives for a function that gives a `Value`. `any` counts as no promise. */
type Tried<Value> = [Value] extends [Exclude<Value, Pending>]
  ? Result<Value, unknown>
  : | Unless<Exclude<Value, Pending>, Result<Exclude<Value, Pending>, unknown>>
    | Promise<Result<Awaited<Extract<Value, Pending>>, unknown>>;

/** `Value` itself. But a type parameter does not fit it, and so goes on to an overload without `Tried`. */
type Known<Value> = Value extends Pending ? Value : Value;

export interface ResultContext extends Modifier<ResultTypes> {
  /** Makes a success. */
  ok<Value = undefined>(
    // An optional parameter would drop `undefined` from the type, and overloads would break `map(Result.ok)`.
    ...value: [value: Value, ...ignored: unknown[]] | (undefined extends Value ? [] : never)
  ): Success<Value>;
  /** Makes a failure. A literal keeps its type, so that the errors of a block are an exact union. */
  error<const Error>(error: Error): Failure<Error>;
  /** Calls `attempt`, and gives what it throws as a failure. For a promise, it gives a promise of a result. */
  try<Value>(attempt: () => Known<Value>): Tried<Value>;
  try<Value extends Pending>(attempt: () => Value): Promise<Result<Awaited<Value>, unknown>>;
  try<Value, Later = never>(
    attempt: () => Value | PromiseLike<Later>,
  ): Result<Value, unknown> | Unless<Later, Promise<Result<Later, unknown>>>;
}

/** The modifier of `in @Result { … }`: the block ends at the first input that is a failure, and gives that. */
export const Result = /* @__PURE__ */ Object.freeze({
  ...SYNC_STATEMENTS,
  ok: success,
  error: failure,

  try(attempt: () => unknown) {
    try {
      const value = attempt();
      return isPromise(value) ? Promise.resolve(value).then(success, failure) : success(value);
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
    return outcome === GO_ON ? success(undefined) : outcome;
  },
}) as unknown as ResultContext;
