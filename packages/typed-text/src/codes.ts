// The codes of TypeScript's diagnostics that the typed text mutes, moves or rewords.
export const UNUSED = [6133, 6198];
export const IMPLICIT_ANY = [7006, 7031, 7044];
export const UNREACHABLE = [7027];
export const UNTYPED_YIELD = [7057];
export const CANNOT_DELEGATE = [2766];
export const UNUSED_EXPECT_ERROR = 2578;
export const AWAIT_OUTSIDE_ASYNC = 1308;

/** The errors for a value that does not fit its place. TypeScript reports them inside any parentheses. */
export const MISFIT = [2322, 2345, 2375, 2379, 2559, 2560, 2739, 2740, 2741, 2769, 2820, 4104];
/** The errors for a test of a literal, whose outcome is fixed. They are untrue of a topic that stands for one. */
export const CONSTANT_LITERAL = [2869, 2871, 2872, 2873];
export const MISSING_NAME = [2304, 2552];
export const MISSING_PROPERTY = [2339, 2551];
/** "Object is possibly 'null'" and its kin, each with the code of the message that has a name for "Object". */
export const NAMED_OBJECT: Record<number, number> = { 2531: 18047, 2532: 18048, 2533: 18049, 2571: 18046 };
