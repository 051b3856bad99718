import { noteFailure, progress } from "./progress.js";
import { failure, matched, type Rule } from "./rule.js";

type Falsy = false | 0 | 0n | "" | null | undefined;

/** Any value at all. Naming `[]` makes TypeScript infer `[key, value]` as a tuple. */
type TupleOrOther = [] | NonNullable<unknown> | null | undefined;

/** Matches any one UTF-16 code unit, and gives it. */
export const $codeUnit: Rule<string> = (input) =>
  input === "" ? failure(input) : { value: input[0], remainder: input.slice(1) };

/** Matches nothing, always, and gives `false`. */
export const $empty: Rule<false> = (input) => ({ value: false, remainder: input });

/** Matches `text`, and gives it. */
export function literal<Text extends string>(text: Text): Rule<Text> {
  if (typeof text !== "string") throw new TypeError(`literal takes a string, but got ${typeof text}.`);
  const expected = { literal: text };
  return (input) => {
    if (input.startsWith(text)) return { value: text, remainder: input.slice(text.length) };
    noteFailure(input, expected);
    return failure(input);
  };
}

/** Matches nothing, and gives `value`. As everywhere, a nullish value means failure. */
export function meaning<Value extends TupleOrOther>(value: Value): Rule<NonNullable<Value>> {
  return (input) => {
    const result = { value: value as NonNullable<Value>, remainder: input };
    if (progress && !matched<unknown>(result)) progress.refusal = result;
    return result;
  };
}

/** Matches nothing if `flag` is truthy, and gives it. */
export function where<Flag>(flag: Flag): Rule<Exclude<Flag, Falsy>> {
  return meaning(flag || null) as Rule<Exclude<Flag, Falsy>>;
}
