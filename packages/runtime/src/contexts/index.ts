export { asyncIteratorContext, type AsyncIteratorContext } from "./async-iterator.js";
export { asyncMaybe, type AsyncMaybeContext } from "./async-maybe.js";
export { AsyncResult, type AsyncResultContext } from "./async-result.js";
export type { ContextTypes, Modifier } from "./context-types.js";
export { defineModifier, type ContextMethods } from "./define-modifier.js";
export { iteratorContext, type IteratorContext } from "./iterator.js";
export { maybeContext, type MaybeContext } from "./maybe.js";
export { promiseContext, type PromiseContext } from "./promise.js";
export { Result, type ResultContext } from "./result.js";
export type { Failure, Success } from "./results.js";

// A declaration file has to name these, if it describes a generic block or a modifier that extends one of ours.
export type { Around, EndOf, Flow, InputOf, ValueOf } from "./flow.js";
export type { Nullish } from "./maybe.js";
export type { ErrorIn, ValueIn } from "./results.js";
