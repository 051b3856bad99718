// The plugin for Vite: the one for Rollup, in each place where Vite reads source files.
import esbuildPlugin from "./esbuild";
import rollupPlugin from "./rollup";
import type { Options } from "./source";
import { vueHooks } from "./vite-vue";

/**
 * If Vite bundled these ahead as dependencies, the first edit that needs one would reload the page. Its scan
 * skips every path below an entry, but its resolver only those that are listed.
 */
const RUNTIME_ENTRIES = [
  "pipe-adverbs/runtime",
  "pipe-adverbs/runtime/ejected",
  "pipe-adverbs/runtime/global",
  "pipe-adverbs/runtime/internal",
  "pipe-adverbs/contexts",
];

function pipeAdverbs(options: Options = {}) {
  return {
    ...rollupPlugin(options),
    ...vueHooks(options),
    enforce: "pre" as const,

    // The build of a worker and the dependency scan each have a plugin list of their own.
    config: () => ({ worker: { plugins: () => [rollupPlugin(options)] } }),
    configEnvironment(this: { meta: { rolldownVersion?: string } } | void): object {
      const scan = this?.meta.rolldownVersion
        ? { rolldownOptions: { plugins: [rollupPlugin(options)] } }
        : { esbuildOptions: { plugins: [esbuildPlugin(options)] } };
      return { optimizeDeps: { ...scan, exclude: RUNTIME_ENTRIES } };
    },
  };
}

export = pipeAdverbs;
