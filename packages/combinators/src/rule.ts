/** A nullish `value` means failure. `remainder` is the text not yet consumed. */
export interface Result<Value> {
  value: Value | null | undefined;
  remainder: string;
}

/** Matches the start of a text. */
export type Rule<Value> = (input: string) => Result<Value>;

export function matched<Value>(result: Result<Value>): result is { value: Value; remainder: string } {
  return result.value !== null && result.value !== undefined;
}

export function failure(input: string): Result<never> {
  return { value: null, remainder: input };
}

export function checkRule(candidate: unknown, role: string): void {
  if (typeof candidate === "function") return;
  throw new TypeError(
    `${role} must be a rule, but got ${candidate === null ? "null" : typeof candidate}. ` +
      "Write literal(text) to match text, meaning(value) to give a value, " +
      "or lazy(() => $rule) for a rule defined further down.",
  );
}
