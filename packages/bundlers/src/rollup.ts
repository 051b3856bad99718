// The plugin for Rollup and Rolldown, and the core of the one for Vite.
import { MAY_NEED_COMPILING } from "./filter";
import { compileComponent } from "./component";
import { COMPONENT, INSTALLED, SCRIPT } from "./files";
import { compileScript, type Compiled, type Options } from "./script";

/** Asks for a file's text or address, or for a block that was compiled with the rest of its component. */
const NOT_THE_SOURCE = /[?&](?:raw|url)(?:&|$)|\.vue\?vue&|\.svelte\?svelte&/;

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
        if (id.startsWith("\0") || INSTALLED.test(id) || NOT_THE_SOURCE.test(id)) return undefined;
        const [file] = id.split("?");
        if (INLINE_SCRIPT.test(id))
          return compileScript(code, `${file}.${meta?.moduleType ?? "js"}`, options);
        if (COMPONENT.test(file)) return compileComponent(code, file, options);
        return SCRIPT.test(file) ? compileScript(code, file, options) : undefined;
      },
    },
  };
}

export = pipeAdverbs;
