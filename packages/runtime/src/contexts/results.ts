// What a result is. Both modifiers of results, and the code that their blocks compile to, use this.
// It imports nothing, so that a bundle with only `Result` in it stays small.

export interface Success<Value> {
  ok: true;
  value: Value;
}

export interface Failure<Error> {
  ok: false;
  error: Error;
}

export type AnyResult = Success<unknown> | Failure<unknown>;

// Unlike an `infer`, these keep `any`, and have a constraint where `Input` is a type parameter.
export type ValueIn<Input> = Extract<Input, Success<unknown>>["value"];
export type ErrorIn<Input> = Extract<Input, Failure<unknown>>["error"];

export const success = <Value>(value: Value): Success<Value> => ({ ok: true, value });

export const failure = <Error>(error: Error): Failure<Error> => ({ ok: false, error });

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/**
 * Gives `input` as it is, or throws if it is no result. Compiled and ejected code calls this.
 * Its type has both sides even if the input has only one, so that a test of `ok` always narrows it.
 */
export function asResult<Input extends AnyResult>(
  input: Input,
): Success<ValueIn<Input>> | Failure<ErrorIn<Input>>;
export function asResult(input: AnyResult): AnyResult {
  const ok = input?.ok;
  // The rare cases stand apart, so that the engine finds this small enough to inline.
  return (ok === true ? "value" in input : ok === false && "error" in input) ? input : asBareResult(input);
}

/** JSON drops a value or an error that is undefined, and leaves only `ok`. */
function asBareResult(input: AnyResult): AnyResult {
  if (typeof input?.ok === "boolean" && Object.keys(input).join() === "ok") return input;
  throw new TypeError(`This block needs a result, but it got ${kindOf(input)}.`);
}

function kindOf(input: unknown): unknown {
  if (isPromise(input)) return "a promise. Use @AsyncResult";
  if (input === null || input === undefined) return input;
  return typeof input === "object"
    ? `an instance of ${input.constructor?.name ?? "Object"}`
    : `a ${typeof input}`;
}

/** The first failure, or else a success with all the values. */
export const allResults = (inputs: AnyResult[]): AnyResult =>
  inputs.map(asResult).find((input) => !input.ok) ??
  success(inputs.map((input) => (input as Success<unknown>).value));
