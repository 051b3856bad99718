import { asyncEach } from "./async-each.js";
import { awaiting } from "./awaiting.js";
import { each } from "./each.js";
import * as internal from "./internal.js";
import { maybe } from "./maybe.js";

/** The built-in adverbs. They cannot be replaced, because the compiler relies on what they do. */
export const Adverb = Object.freeze(
  // Compiled code finds its helpers here when it cannot import them.
  Object.defineProperty({ maybe, each, asyncEach, awaiting }, "_internal", { value: { ...internal } }),
);
