// The plugin for esbuild, which Vite 7 also uses to scan for dependencies.
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { formatOfFile, type ModuleFormat } from "@pipe-adverbs/parser/meaning";
import { pathsOf, type Entries } from "./declarations/maker";
import { makersAmong } from "./declarations/plugins";
import { refuseWrongDeclarations } from "./declarations/refuse";
import { failedExperimentalDts, watchTsup } from "./declarations/tsup";
import { followBrowserFields, type Resolver } from "./esbuild-browser";
import { SCRIPT, configuredLoader, isInstalled, isScriptLoader } from "./files";
import { compileSource, mapComment, type Options } from "./source";

interface EsbuildBuild extends Resolver {
  initialOptions: {
    loader?: Record<string, string>;
    platform?: string;
    format?: string;
    entryPoints?: Entries;
    absWorkingDir?: string;
    define?: Record<string, string>;
    plugins?: { name: string }[];
  };
  onLoad(
    filter: { filter: RegExp; namespace: string },
    load: (file: { path: string; with?: { type?: string } }) => object | undefined,
  ): void;
}

function pipeAdverbs(options: Options = {}) {
  watchTsup(options);
  return {
    name: "pipe-adverbs",
    setup(build: EsbuildBuild): void {
      const { initialOptions } = build;
      checkDeclarations(initialOptions, options);
      const isForBrowser = (initialOptions.platform ?? "browser") === "browser";
      const isLeftOut = isForBrowser ? followBrowserFields(build) : undefined;

      function formatOf(file: string): ModuleFormat | undefined {
        const format = formatOfFile(file);
        // Output that is an ES module cannot `require` a runtime that stays outside the bundle.
        return format === "commonjs" && writesModule(initialOptions) ? undefined : format;
      }

      build.onLoad({ filter: SCRIPT, namespace: "file" }, ({ path, with: attributes }) => {
        const loader = attributes?.type ?? configuredLoader(path, initialOptions.loader);
        if (loader && loader !== "default" && !isScriptLoader(loader)) return undefined;
        // The path of a file that is left out may be only half resolved.
        if (isInstalled(path) || isLeftOut?.(path) || !existsSync(path)) return undefined;
        const source = readFileSync(path, "utf8");
        try {
          const compiled = compileSource(source, path, options, formatOf);
          if (!compiled) return undefined;
          const map = JSON.stringify({ ...compiled.map, sources: [encodeURIComponent(basename(path))] });
          return { contents: `${compiled.code}\n${mapComment(map)}`, loader: "default" };
        } catch (error) {
          return { errors: [toMessage(error as Error, path, source)] };
        }
      });
    },
  };
}

function checkDeclarations(settings: EsbuildBuild["initialOptions"], options: Options): void {
  const { entryPoints, absWorkingDir, define, plugins = [] } = settings;
  for (const traits of [...makersAmong(plugins), ...failedExperimentalDts(define)])
    refuseWrongDeclarations({ ...traits, entries: pathsOf(entryPoints, absWorkingDir) }, options);
}

function writesModule({ format, platform }: EsbuildBuild["initialOptions"]): boolean {
  return format ? format === "esm" : platform === "neutral";
}

/** Without a location, esbuild would point into this plugin. */
function toMessage(error: Error & { loc?: { line: number; column: number } }, file: string, source: string) {
  if (!error.loc) throw error;
  const { line } = error.loc;
  const lineText = source.split(/\r\n|[\r\n\u2028\u2029]/)[line - 1];
  const column = Buffer.byteLength(lineText.slice(0, error.loc.column));
  return { text: error.message.split("\n")[0], location: { file, line, column, lineText } };
}

export = pipeAdverbs;
