import { withPausable } from "./pausable.js";

/** Gives `input` if it is null or undefined, and otherwise `body(input)`. */
export function maybe<Input, Result>(
  input: Input,
  body: (topic: NonNullable<Input>) => Result,
): Result | (Input & null) | (Input & undefined) {
  return input === null || input === undefined ? (input as Input & null) : body(input);
}

withPausable(maybe, "maybe");
