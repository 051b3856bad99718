// For `module.register`, on a Node without a sound `module.registerHooks`.
import type { LoadHook } from "node:module";
import { loadForImport, type Imported } from "./export-names.js";
import { projectFileAt } from "./files.js";
import { COMPILED } from "./require-hooks.js";

export { resolve } from "./sync-hooks.js";

export const load: LoadHook = (url, context, next) => {
  const file = projectFileAt(url);
  const loaded = file && loadForImport(file);
  if (!loaded) return next(url, context);
  const { format, source } = loaded;
  return { format, source: format === "module" ? source : handOver(loaded), shortCircuit: true };
};

/**
 * CommonJS source from a hook would get a `require` that lacks `cache` and skips the CommonJS hooks.
 * This hands the module to the real loader, as Node does when a hook gives no source.
 */
function handOver({ source, hint }: Imported): string {
  return `module[Symbol.for("${COMPILED}")] = ${JSON.stringify(source).replaceAll("//#", "//\\u0023")};
    module.constructor._load(__filename, undefined, process.mainModule === module);
    ${hint}`;
}
