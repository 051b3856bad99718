import { explainOverflow } from "./nesting.js";
import { noteFailure, progress } from "./progress.js";
import { checkRule, failure, matched, type Result, type Rule } from "./rule.js";
import { $empty } from "./primitives.js";

export type ValueOf<AnyRule> = AnyRule extends Rule<infer Value> ? Value : never;

/** The adverb for a sequence: matches `$rule`, then the rule `body(value)`, and gives the second's value. */
export function cat<First, Second>($rule: Rule<First>, body: (value: First) => Rule<Second>): Rule<Second> {
  checkRule($rule, "The input of |@cat>");
  return (input) => {
    try {
      const first = $rule(input);
      if (!matched(first)) return first as Result<never>;
      const $next = body(first.value);
      checkRule($next, "The body of |@cat>");
      const second = $next(first.remainder);
      if (matched(second)) return second;
      // A refusal blames the text that `$rule` matched, not what follows it.
      noteFailure(second === progress?.refusal ? input : first.remainder);
      return failure(input);
    } catch (error) {
      throw explainOverflow(error, input);
    }
  };
}

/** Matches the first of `$rules` that matches, and gives its value. */
export function either<Rules extends Rule<unknown>[]>(...$rules: Rules): Rule<ValueOf<Rules[number]>>;
export function either(...$rules: Rule<unknown>[]): Rule<unknown> {
  for (const $rule of $rules) checkRule($rule, "Each argument of either");
  return (input) => {
    let result: Result<unknown> | undefined;
    for (const $rule of $rules) {
      result = $rule(input);
      if (matched(result)) break;
    }
    return result ?? failure(input);
  };
}

/** Matches `$rule` where `$unless` does not match. */
export function except<Value>($rule: Rule<Value>, $unless: Rule<unknown>): Rule<Value> {
  checkRule($rule, "The first argument of except");
  checkRule($unless, "The second argument of except");
  return (input) => {
    const before = progress?.farthest;
    const excluded = matched($unless(input));
    // What `$unless` looked for is not what the text should hold.
    if (progress && before) progress.farthest = before;
    return excluded ? failure(input) : $rule(input);
  };
}

/** Matches `$rule`, or else nothing, and then gives `false`. */
export function opt<Value>($rule: Rule<Value>): Rule<Value | false> {
  checkRule($rule, "The argument of opt");
  return either($rule, $empty);
}

/** Matches `$rule` for as long as it consumes text, and gives the values. */
export function atLeast0<Value>($rule: Rule<Value>): Rule<Value[]> {
  checkRule($rule, "The argument of atLeast0");
  return (input) => repeat($rule, input, []);
}

/** Matches `$rule` once, then for as long as it consumes text, and gives the values. */
export function atLeast1<Value>($rule: Rule<Value>): Rule<Value[]> {
  checkRule($rule, "The argument of atLeast1");
  return (input) => {
    const first = $rule(input);
    return matched(first) ? repeat($rule, first.remainder, [first.value]) : failure(input);
  };
}

function repeat<Value>($rule: Rule<Value>, input: string, values: Value[]): Result<Value[]> {
  for (let remainder = input; ;) {
    const result = $rule(remainder);
    // A match that consumes nothing would repeat for ever.
    if (!matched(result) || result.remainder.length >= remainder.length) return { value: values, remainder };
    values.push(result.value);
    remainder = result.remainder;
  }
}

/** Stands for a rule that is defined further down. Calls `getRule` once, on first use. */
export function lazy<Value>(getRule: () => Rule<Value>): Rule<Value> {
  if (typeof getRule !== "function") throw new TypeError("lazy takes a function: write lazy(() => $rule).");
  let $rule: Rule<Value> | undefined;
  return (input) => {
    try {
      $rule ??= getRule();
      checkRule($rule, "The result of lazy's function");
      return $rule(input);
    } catch (error) {
      throw explainOverflow(error, input);
    }
  };
}

/** Matches `$rule`. Errors from `parse` say `description` in place of the parts of `$rule`. */
export function label<Value>(description: string, $rule: Rule<Value>): Rule<Value> {
  checkRule($rule, "The second argument of label");
  return (input) => {
    if (!progress) return $rule(input);
    const before = progress.farthest;
    const result = $rule(input);
    const stop = matched(result) ? result.remainder : input;
    // Only a failure past the place where the rule stopped says more than the description does.
    if (progress.farthest.remaining >= stop.length) progress.farthest = before;
    if (!matched(result)) noteFailure(input, description);
    return result;
  };
}
