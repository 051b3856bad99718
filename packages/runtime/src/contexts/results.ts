// What a result is. Both modifiers of results, and the code that their blocks compile to, use this.
import { describe } from "../mistakes.js";

export interface Success<Value> {
  ok: true;
  value: Value;
}

export interface Failure<Error> {
  ok: false;
  error: Error;
}

export type AnyResult = Success<unknown> | Failure<unknown>;

export const success = <Value = undefined>(value?: Value): Success<Value> => ({
  ok: true,
  value: value as Value,
});

export const failure = <const Error>(error: Error): Failure<Error> => ({ ok: false, error });

/** Gives `input` as it is, or throws if it is no result. Compiled and ejected code calls this. */
export function asResult<Input extends AnyResult>(input: Input): Input {
  const ok = input?.ok;
  if (ok === true ? "value" in input : ok === false && "error" in input) return input;
  // JSON drops a value or an error that is undefined.
  if (typeof ok === "boolean" && Object.keys(input).join() === "ok") return input;
  throw notAResult(input);
}

function notAResult(input: unknown): TypeError {
  const kind = describe(input);
  const name = kind === "an object" && input!.constructor?.name;
  const found = name && name !== "Object" ? `an instance of ${name}` : kind;
  const fix = kind === "a promise" ? "Write @AsyncResult" : "Use Result.ok(value) or Result.error(error)";
  return new TypeError(`This block needs a result, but it got ${found}. ${fix}.`);
}

/** The first failure, or else a success with all the values. */
export function allResults(inputs: AnyResult[]): AnyResult {
  const failed = inputs.map(asResult).find(({ ok }) => !ok);
  return failed ?? success(inputs.map((input) => (input as Success<unknown>).value));
}
