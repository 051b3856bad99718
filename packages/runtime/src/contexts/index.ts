export { asyncIteratorContext, type AsyncIteratorContext } from "./async-iterator.js";
export type { Flow } from "./flow.js";
export { iteratorContext, type IteratorContext } from "./iterator.js";
export { maybeContext, type MaybeContext } from "./maybe.js";
export { promiseContext, type PromiseContext } from "./promise.js";
