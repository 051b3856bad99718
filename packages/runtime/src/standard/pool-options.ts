// The arguments of `concurrently` and `streaming`.
import { describe } from "../mistakes.js";

/** The part of an `AbortSignal` that is used. A project need not have the types of the DOM or of Node. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

export interface PoolOptions {
  /** An abort counts as a failure, with the signal's reason as its error. */
  signal?: Signal | undefined;
}

export function checkLimit(limit: number, adverb: string): void {
  if (limit === Infinity || (Number.isInteger(limit) && limit > 0)) return;
  const found = typeof limit === "number" ? limit : describe(limit);
  throw new RangeError(
    `The limit of ${adverb} must be a positive integer or Infinity, but it is ${found}. Write it as in |@${adverb}(8)>.`,
  );
}
