// What compiled code calls. Compiled code outlives its compiler, so none of this may ever change.
export { applyAdverb, globalAdverb } from "./apply-adverb.js";
export { asyncIteratorContext, iteratorContext, maybeContext, promiseContext } from "./contexts/index.js";
export { asResult } from "./contexts/results.js";
export { runBlock } from "./contexts/run-block.js";
export { fusedEach } from "./each.js";
export { startAsyncLoop } from "./loops/async-loop.js";
export { spreadable, startLoop } from "./loops/loop.js";
export { withPausable } from "./pausable.js";
export { roomFor, trimmed } from "./standard/map.js";
export { addend } from "./standard/sum.js";
export { pause, start } from "./suspension/run.js";
export { pausableStep } from "./suspension/step.js";
