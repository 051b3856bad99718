import { Adverb as builtIns } from "./adverb.js";

declare global {
  var Adverb: typeof builtIns;
}

globalThis.Adverb = builtIns;
