import { describe } from "../mistakes.js";

/** Checks an input of `=*`, `for` or `yield*`, since the engine's own message would quote our code. */
export function iterable<Input>(input: Input, modifier: "Iterator" | "AsyncIterator"): Input {
  const object = Object(input);
  const isAsync = Symbol.asyncIterator in object;
  if (Symbol.iterator in object || (isAsync && modifier === "AsyncIterator")) return input;

  let fix = "For one value, write [value].";
  if (isAsync) fix = "Write @AsyncIterator.";
  else if (typeof object.then === "function") fix = "Await it first, in a block under @AsyncIterator.";
  throw new TypeError(
    `Under @${modifier}, an input of \`=*\`, \`do*\`, \`for\` or \`yield*\` must be iterable, but it is ${describe(input)}. ${fix}`,
  );
}
