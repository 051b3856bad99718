import type { Range } from "../range";

/** A diagnostic in a form that belongs to no one version of TypeScript. */
export interface Diagnostic<Origin = never> extends Range {
  code: number;
  /** The first line. The host passes any further ones through `relabel`. */
  message: string;
  /** The host's own object, with its category, details and related places. An error that is all ours has none. */
  origin?: Origin;
}

/** The code of an error that our parser or compiler finds. TypeScript's own codes are all lower. */
export const SYNTAX_ERROR = 100001;
