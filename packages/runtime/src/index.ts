export { Adverb } from "./adverb.js";
export { asyncEach } from "./async-each.js";
export { awaiting } from "./awaiting.js";
export { defineAdverb } from "./define-adverb.js";
export { each } from "./each.js";
export { maybe } from "./maybe.js";
export type { Pausable, PausableBody } from "./pausable.js";
