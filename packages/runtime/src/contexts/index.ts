export { asyncIteratorContext, type AsyncIteratorContext } from "./async-iterator.js";
// A declaration file has to name these, if it describes a modifier that extends a built-in one.
export type { EndOf, Flow, ValueOf } from "./flow.js";
export { iteratorContext, type IteratorContext } from "./iterator.js";
export { maybeContext, type MaybeContext } from "./maybe.js";
export { promiseContext, type PromiseContext } from "./promise.js";
export { asyncMaybe, type AsyncMaybeContext } from "./async-maybe.js";
export { AsyncResult, type AsyncResultContext } from "./async-result.js";
export { Result, type ResultContext } from "./result.js";
