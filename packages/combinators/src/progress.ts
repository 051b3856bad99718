// A rule sees only its input and gives only its result, so what `parse` needs for an error is kept here.
import type { Result } from "./rule.js";

/** What would have matched: a description, or exact text. */
export type Expectation = string | { literal: string };

/** An immutable list of the failures at one place, newest first, so that going back costs nothing. */
export interface Failure {
  /** The length of the text after that place. */
  readonly remaining: number;
  readonly expected?: Expectation;
  readonly earlier?: Failure;
}

interface Progress {
  farthest: Failure;
  /** The latest failure of `where` or `meaning`. These refuse text that is already consumed. */
  refusal?: Result<unknown>;
}

/** The record of the running `parse`. Outside one there is none, and failures go unrecorded. */
export let progress: Progress | undefined;

/** Runs `action` with a record of its own, so that a rule may itself call `parse`. */
export function withProgress<Value>(text: string, action: (current: Progress) => Value): Value {
  const outer = progress;
  progress = { farthest: { remaining: text.length } };
  try {
    return action(progress);
  } finally {
    progress = outer;
  }
}

export function noteFailure(input: string, expected?: Expectation): void {
  if (!progress) return;
  const { farthest } = progress;
  const remaining = input.length;
  if (remaining < farthest.remaining) progress.farthest = { remaining, expected, earlier: undefined };
  else if (remaining === farthest.remaining && expected) {
    progress.farthest = { remaining, expected, earlier: farthest };
  }
}

/** Each expectation once, in the order tried. */
export function describeExpected(farthest: Failure): string[] {
  const descriptions: string[] = [];
  for (let failure: Failure | undefined = farthest; failure; failure = failure.earlier) {
    const { expected } = failure;
    if (expected) descriptions.push(typeof expected === "string" ? expected : quote(expected.literal));
  }
  return [...new Set(descriptions.reverse())];
}

/** Quotes text, with escapes for what a terminal would not show. */
export function quote(text: string): string {
  const quoted = JSON.stringify(text).replace(
    /(?! )[\p{C}\p{Z}]/gu,
    (hidden) => `\\u{${hidden.codePointAt(0)!.toString(16)}}`,
  );
  return text === '"' ? `'"'` : quoted;
}
