import { compileComponent } from "./component";
import esbuildPlugin from "./esbuild";
import { COMPONENT, INSTALLED } from "./files";
import rollupPlugin from "./rollup";
import type { Options } from "./script";

interface HotUpdate {
  file: string;
  read(): string | Promise<string>;
}

/** Were these bundled ahead, an edit that first needs one of them would reload the page. */
const RUNTIME_ENTRIES = ["pipe-adverbs/runtime", "pipe-adverbs/contexts"];

function pipeAdverbs(options: Options = {}) {
  return {
    ...rollupPlugin(options),
    enforce: "pre" as const,

    // The build of a worker and the dependency scan each have a plugin list of their own.
    config: () => ({ worker: { plugins: () => [rollupPlugin(options)] } }),
    configEnvironment(this: { meta: { rolldownVersion?: string } } | void): object {
      const scan = this?.meta.rolldownVersion
        ? { rolldownOptions: { plugins: [rollupPlugin(options)] } }
        : { esbuildOptions: { plugins: [esbuildPlugin(options)] } };
      return { optimizeDeps: { ...scan, exclude: RUNTIME_ENTRIES } };
    },

    // Vue's plugin reads a changed file by itself, to see which of its blocks changed.
    handleHotUpdate(update: HotUpdate): void {
      const { file, read } = update;
      if (!COMPONENT.test(file) || INSTALLED.test(file)) return;
      update.read = async () => {
        const source = await read();
        return compileComponent(source, file, options)?.code ?? source;
      };
    },
  };
}

export = pipeAdverbs;
