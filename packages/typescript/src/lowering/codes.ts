// The codes of TypeScript's diagnostics that generated code would draw.
export const UNUSED = [6133, 6198];
export const IMPLICIT_ANY = [7006, 7044];
export const UNTYPED_YIELD = [7057];
export const AWAIT_OUTSIDE_ASYNC = [1308];
