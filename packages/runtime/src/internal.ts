// What compiled code calls. Compiled code outlives its compiler, so none of this may ever change.
export { applyAdverb, globalAdverb } from "./apply-adverb.js";
export { fusedEach } from "./each.js";
export { withPausable } from "./pausable.js";
export { pause, start } from "./suspension/run.js";
export { pausableStep } from "./suspension/step.js";
