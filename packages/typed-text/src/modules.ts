// The modules whose types the typed text reads.
import { sep } from "node:path";

/** An absolute path resolves under every `moduleResolution`, and from every folder. */
const pathOf = (module: string): string => require.resolve(module).replaceAll(sep, "/");

export const HELPERS = pathOf("./helpers");
export const RUNTIME = pathOf("@pipe-adverbs/runtime");
export const CONTEXTS = pathOf("@pipe-adverbs/runtime/contexts");
