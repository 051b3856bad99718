import { cat, either, lazy, type ValueOf } from "./combinators.js";
import { meaning } from "./primitives.js";
import { noteFailure } from "./progress.js";
import { checkRule, failure, matched, type Rule } from "./rule.js";

const $nothing: Rule<never> = (input) => meaning(null)(input);

/** Matches `$rules` one after another, and gives their values. */
function all<Rules extends Rule<unknown>[]>(
  ...$rules: Rules
): Rule<{ [Index in keyof Rules]: ValueOf<Rules[Index]> }>;
function all(...$rules: Rule<unknown>[]): Rule<unknown[]> {
  for (const $rule of $rules) checkRule($rule, "Each input of `and`");
  return (input) => {
    const values: unknown[] = [];
    let remainder = input;
    for (const $rule of $rules) {
      const result = $rule(remainder);
      if (!matched(result)) {
        noteFailure(remainder);
        return failure(input);
      }
      values.push(result.value);
      remainder = result.remainder;
    }
    return { value: values, remainder };
  };
}

/** The modifier of `in @parser { … }`. The block is a rule, and each `=*` in it matches a rule. */
export const parser = /* @__PURE__ */ Object.freeze({
  applyFrom<Value, Rest extends Rule<unknown>>(
    $rule: Rule<Value>,
    rest: (value: Value) => Rest,
  ): Rule<ValueOf<Rest>> {
    checkRule($rule, "The input of `=*` or `do*`");
    return cat($rule, rest) as Rule<ValueOf<Rest>>;
  },
  all,
  return: meaning,
  returnFrom<Value>($rule: Rule<Value>): Rule<Value> {
    checkRule($rule, "The input of `return*`");
    return $rule;
  },
  delay: lazy as <Body extends Rule<unknown>>(body: () => Body) => Rule<ValueOf<Body>>,
  zero: (): Rule<never> => $nothing,
  combine: either,
});
