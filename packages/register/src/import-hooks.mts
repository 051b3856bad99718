// For `module.register`, on a Node without a sound `module.registerHooks`.
import type { LoadHook } from "node:module";
import { compile } from "./compile.js";
import { projectFileAt } from "./files.js";

export { resolve } from "./sync-hooks.js";

export const load: LoadHook = (url, context, next) => {
  const file = projectFileAt(url);
  const compiled = file && compile(file);
  if (!compiled) return next(url, context);
  const { format, source } = compiled;
  return { format, source: format === "module" ? source : handOver(source), shortCircuit: true };
};

/**
 * CommonJS source from a hook would get a `require` that lacks `cache` and skips the CommonJS hooks.
 * This hands the file to the real loader, and keeps the source only for Node to find export names in.
 */
function handOver(source: string): string {
  const body = source.replace(/^#!.*/, "").replace(/\/\/# sourceMappingURL=data:.*\s*$/, "");
  return `module.load(__filename); (function () {${body}\n});`;
}
