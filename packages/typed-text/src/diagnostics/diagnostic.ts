import { at, type OffsetRange } from "../range";

/** A diagnostic in a form that belongs to no one version of TypeScript. */
export interface Diagnostic<Origin = never> extends OffsetRange {
  code: number;
  /** The first line. The host passes any further ones through `relabel`. */
  message: string;
  /** The host's own object, with its category, details and related places. An error that is all ours has none. */
  origin?: Origin;
}

/** The code of an error that our parser or compiler finds. TypeScript's own codes are all lower. */
export const SYNTAX_ERROR = 100001;

/** The code of an error that says why we gave up on a file. */
export const FAILURE = 100003;

/** For an exception in our own code, or one that our text caused in TypeScript's. */
export function crashError(thrown: unknown, { start, end }: OffsetRange = at(0)): Diagnostic {
  const message = `pipe-adverbs failed on this file: ${String(thrown).split("\n")[0]}. Please report this.`;
  return { start, end, code: FAILURE, message };
}
