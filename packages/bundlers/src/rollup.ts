// The plugin for Rollup and Rolldown, and the core of the one for Vite.
import { MAY_NEED_COMPILING } from "@pipe-adverbs/compile/filter";
import { compileSource, type Compiled, type Options } from "./source";

/** Another plugin's module, a file's text or address, or a block of a component that is already compiled. */
const NOT_A_SOURCE = /^\0|[?&](?:raw|url)(?:&|$)|\.vue\?vue&|\.svelte\?svelte&/;

/** A `<script>` of a page, or of a component in Vite's dependency scan. */
const INLINE_SCRIPT = /[?&]html-proxy&index=\d+\.js$|^virtual-module:/;

function pipeAdverbs(options: Options = {}) {
  return {
    name: "pipe-adverbs",
    transform: {
      order: "pre" as const,
      // Rolldown applies this without calling JavaScript.
      filter: { code: MAY_NEED_COMPILING },
      handler(code: string, id: string, meta?: { moduleType?: string; ssr?: boolean }): Compiled | undefined {
        if (NOT_A_SOURCE.test(id)) return undefined;
        const [path] = id.split("?");
        const file = INLINE_SCRIPT.test(id) ? `${path}.${meta?.moduleType ?? "js"}` : path;
        return compileSource(code, file, options);
      },
    },
  };
}

export = pipeAdverbs;
