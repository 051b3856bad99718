import { Adverb as builtIns } from "./adverb.js";
import * as internal from "./internal.js";

declare global {
  var Adverb: typeof builtIns;
}

// Code compiled with `runtime: "global"` finds its helpers here.
globalThis.Adverb = Object.defineProperty(builtIns, Symbol.for("pipe-adverbs.internal"), {
  value: internal,
  configurable: true,
});
