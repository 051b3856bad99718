// What the transform shares with the syntax plugin. It is not for users, and may change.
export { inPlaceOf } from "./in-place-of";
export { SUPPORTED_BABEL } from "./options";
export { parsingHooks } from "./parsing";
export { makeVisible, partsOf } from "./visible";
export type { StepParts } from "./visible";
