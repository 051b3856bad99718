// What the transform shares with the syntax plugin. It is not for users, and may change.
export { SUPPORTED_BABEL, SYNTAX_RULES, checkOptions } from "./options";
export type { OptionRules, SyntaxOptions } from "./options";
export { parsingHooks } from "./parsing";
export { makeVisible, partsOf } from "./visible";
export type { StepParts } from "./visible";
export { inPlaceOf, visitChildren } from "./walk";
