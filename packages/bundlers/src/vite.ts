import esbuildPlugin from "./esbuild";
import rollupPlugin from "./rollup";
import type { Options } from "./source";
import { vueHooks } from "./vite-vue";

/** Were these bundled ahead, an edit that first needs one of them would reload the page. */
const RUNTIME_ENTRIES = ["pipe-adverbs/runtime", "pipe-adverbs/contexts"];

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
