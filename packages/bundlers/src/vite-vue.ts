// Vue's plugin for Vite reads some files by itself, and so would meet the pipes. These hooks patch its two
// ways of reading. The tests under "Vue" in test/installed/vite.test.js guard them.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { compileSource, type Options } from "./source";

export interface HotUpdate {
  file: string;
  read(): string | Promise<string>;
}

export interface ResolvedConfig {
  plugins: readonly { name: string; api?: { options: { script?: object } } }[];
}

export function vueHooks(options: Options) {
  const compiled = (source: string, file: string) => compileSource(source, file, options)?.code ?? source;

  return {
    // Vue's plugin reads the file that a type in `defineProps` comes from.
    configResolved({ plugins }: ResolvedConfig): void {
      const api = plugins.find(({ name }) => name === "vite:vue")?.api;
      if (!api) return;
      const fs = {
        fileExists: (file: string) => existsSync(file) && statSync(file).isFile(),
        readFile: (file: string) =>
          existsSync(file) ? compiled(readFileSync(file, "utf8"), file) : undefined,
        realpath: realpathSync,
      };
      api.options = { ...api.options, script: { fs, ...api.options.script } };
    },

    // Vue's plugin reads a changed component, to see which of its blocks changed.
    handleHotUpdate(update: HotUpdate): void {
      const { file, read } = update;
      if (!file.endsWith(".vue")) return;
      update.read = async () => {
        try {
          return compiled(await read(), file);
        } catch (error) {
          // Vite names the file only for an error in `transform`.
          throw Object.assign(error as Error, { id: file });
        }
      };
    },
  };
}
