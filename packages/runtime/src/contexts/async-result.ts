import { ASYNC_STATEMENTS, afterAwait, done, runSteps, type Body, type Steps } from "./async-statements.js";
import type { ContextTypes, Modifier } from "./context-types.js";
import type { Flow } from "./flow.js";
import type { PromiseContext } from "./promise.js";
import type { Result } from "./result.js";
import { allResults, asResult, success, type AnyResult, type ErrorIn, type ValueIn } from "./results.js";

export type AsyncResult<Value, Error> = Promise<Result<Value, Error>>;

interface AsyncResultTypes extends ContextTypes {
  accepts: Result<unknown, unknown> | PromiseLike<Result<unknown, unknown>>;
  value: ValueIn<Awaited<this["input"]>>;
  block: Promise<Result<this["returned"], ErrorIn<Awaited<this["input"]>>>>;
}

export interface AsyncResultContext
  extends Omit<Modifier<AsyncResultTypes>, "return">, Pick<PromiseContext, "await"> {
  return(): Flow<undefined, never, never>;
  return<Value>(value: Value): Flow<Awaited<Value>, never, never>;
}

function* afterResult(input: unknown, rest: Body): Steps {
  const result = asResult((yield input) as AnyResult);
  return result.ok ? yield* rest(result.value) : result;
}

/** Like `Result`, but the block starts at once, awaits each input, and gives a promise. */
export const AsyncResult = /* @__PURE__ */ Object.freeze({
  ...ASYNC_STATEMENTS,
  return: (input: unknown) => afterAwait(input, (value) => done(success(value))),
  returnFrom: (input: unknown) => afterAwait(input, (result) => done(asResult(result as AnyResult))),
  applyFrom: afterResult,
  all: (...inputs: AnyResult[]) => Promise.all(inputs).then(allResults),
  run: (body: Body) => runSteps(body, success(undefined)),
}) as unknown as AsyncResultContext;
