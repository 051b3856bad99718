import { ASYNC_STATEMENTS, afterAwait, done, runSteps, type Body, type Steps } from "./async-statements.js";
import type { FlowContext } from "./flow.js";
import type { Result } from "./result.js";
import { allResults, asResult, success, type AnyResult } from "./results.js";

export type AsyncResult<Value, Error> = Promise<Result<Value, Error>>;

export type AsyncResultContext = FlowContext;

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
  run: (body: Body) => runSteps(body, success()),
}) as unknown as AsyncResultContext;
