// The modules whose types the typed text reads.
import { sep } from "node:path";

/** An absolute path resolves under every `moduleResolution`, and from every folder. */
const pathOf = (module: string): string => require.resolve(module).replaceAll(sep, "/");

export const HELPERS = pathOf("./helpers");
export const RUNTIME = pathOf("@pipe-adverbs/runtime");
export const CONTEXTS = pathOf("@pipe-adverbs/runtime/contexts");

/** An expression with the type of a module. An import would make a script a module, and add a name to it. */
export function moduleValue(path: string, isTypeScript: boolean): string {
  const type = `typeof import(${JSON.stringify(path)})`;
  return isTypeScript ? `(0 as never as ${type})` : `(/** @type {${type}} */ (/** @type {never} */ (0)))`;
}
