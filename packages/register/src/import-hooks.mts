// For `module.register`, on a Node without `module.registerHooks`.
import type { LoadHook } from "node:module";
import { load as loadSync } from "./sync-hooks.js";

export { resolve } from "./sync-hooks.js";

export const load: LoadHook = async (url, context, next) => {
  const loaded = await loadSync(url, context, next);
  if (loaded.format !== "commonjs" || typeof loaded.source !== "string") return loaded;
  // Source from a hook would get a `require` that lacks `cache` and skips the CommonJS hooks. So this
  // hands the file to the real loader, and keeps the source only for Node to find export names in.
  const source = loaded.source.replace(/^#!.*/, "").replace(/\/\/# sourceMappingURL=data:.*\s*$/, "");
  return { ...loaded, source: `module.load(__filename); (function () {${source}\n});` };
};
