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

// Unlike a conditional type, these keep `any`, and have a constraint where `Input` is a type parameter.
export type ValueIn<Input> = (Input & Success<unknown>)["value"];
export type ErrorIn<Input> = (Input & Failure<unknown>)["error"];

export const success = <Value>(value: Value): Success<Value> => ({ ok: true, value });

export const failure = <Error>(error: Error): Failure<Error> => ({ ok: false, error });

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** Gives `input` as it is, or throws if it is no result. Compiled and ejected code calls this. */
export function asResult<Input extends AnyResult>(input: Input): Input {
  const ok = input?.ok;
  if (ok === true ? "value" in input : ok === false && "error" in input) return input;
  // JSON drops a value or an error that is undefined.
  if (typeof ok === "boolean" && Object.keys(input).join() === "ok") return input;
  throw new TypeError(`This block needs a result, but it got ${describeMistake(input)}.`);
}

function describeMistake(input: unknown): string {
  if (isPromise(input)) return "a promise. Use @AsyncResult";
  const name = typeof input === "object" && input?.constructor?.name;
  const kind = name ? `an instance of ${name}` : `a value of type ${typeof input}`;
  return `${input === null ? input : kind}. Use Result.ok or Result.error`;
}

/** The first failure, or else a success with all the values. */
export const allResults = (inputs: AnyResult[]): AnyResult =>
  inputs.map(asResult).find((input) => !input.ok) ??
  success(inputs.map((input) => (input as Success<unknown>).value));
