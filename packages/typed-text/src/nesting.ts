// TypeScript parses and checks by recursion, and the typed text of each step nests inside that of the
// one before. An overflow in TypeScript would take a whole project with it, so we give up on the file first.
import { resourceLimits } from "node:worker_threads";

/**
 * Nesting is weighed by the stack that it takes. This much leaves room to spare for the costliest steps, even
 * before the engine has optimised TypeScript's code. "the longest pipelines" in limits.matrix.test.js checks that.
 */
const NESTING_PER_MEGABYTE = 490;

/** The weight of one of the user's own nodes. */
export const NODE_WEIGHT = 0.5;

/** A brace opens the body of a function, whose type TypeScript infers by recursion too. */
const BRACKET_WEIGHTS: Record<string, number> = { "(": 1, ")": -1, "[": 1, "]": -1, "{": 2, "}": -2 };

/** A main thread has one megabyte. pipe-tsc runs on a thread with enough for any pipeline. */
export const MAX_NESTING = NESTING_PER_MEGABYTE * (resourceLimits.stackSizeMb ?? 1);

export class TooDeepError extends Error {
  constructor() {
    super(
      "This pipeline or block nests too deeply for TypeScript's stack, so this file's types are not checked here. " +
        "Move a part of it into a variable or a function.",
    );
  }
}

/** The weight of the brackets that `glue` opens, less that of those that it closes. */
export function weightOf(glue: string): number {
  let weight = 0;
  for (const character of glue) weight += BRACKET_WEIGHTS[character] ?? 0;
  return weight;
}
