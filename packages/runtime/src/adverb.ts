import { asyncEach } from "./async-each.js";
import { awaiting } from "./awaiting.js";
import { each } from "./each.js";
import { maybe } from "./maybe.js";

const builtIns = Object.freeze({ maybe, each, asyncEach, awaiting });

/** The built-in adverbs. They cannot be replaced, because the compiler relies on what they do. */
export const Adverb = Object.create(
  Object.prototype,
  Object.getOwnPropertyDescriptors(builtIns),
) as typeof builtIns;
