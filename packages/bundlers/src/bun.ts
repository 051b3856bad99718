// The plugin for `Bun.build`, and for a running Bun through `Bun.plugin`.
import { existsSync, readFileSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import type { SourceMap } from "@pipe-adverbs/compile";
import { mayNeedCompiling } from "@pipe-adverbs/compile/filter";
import { formatOfFile } from "@pipe-adverbs/parser/meaning";
import { correctMap, type BunOutput } from "./bun-maps";
import {
  SCRIPT,
  SCRIPT_EXTENSION,
  configuredLoader,
  isInstalled,
  isScriptLoader,
  type ScriptLoader,
} from "./files";
import { compileSource, type Options } from "./source";

declare const Bun: {
  resolveSync(specifier: string, folder: string): string;
  TOML: { parse(text: string): { loader?: Record<string, string> } };
};

/** `Bun.build` gives all of this, and a running Bun only what is not optional. */
interface BunBuild {
  config?: { outdir?: string; sourcemap?: unknown };
  onResolve(
    filter: { filter: RegExp },
    resolve: (request: ImportRequest) => { path: string; suffix?: string } | undefined,
  ): unknown;
  onLoad(
    filter: { filter: RegExp; namespace: string },
    load: (file: {
      path: string;
      loader?: string;
      suffix?: string;
    }) => { contents: string; loader: ScriptLoader } | undefined,
  ): unknown;
  onEnd?(finish: (result: { outputs: BunOutput[] }) => void): unknown;
}

interface ImportRequest {
  path: string;
  importer: string;
  with?: { type?: string };
}

/** A running Bun leaves an import's query in the path. */
const SCRIPT_WITH_QUERY = new RegExp(`${SCRIPT_EXTENSION}(?:\\?.*)?$`);

const withoutQuery = (path: string): string => path.replace(/\?[^\\/]*$/, "");

/** Bun's own query for a file's text. A path that has it is Bun's to load. */
const AS_IS = "?raw";

/** A specifier with the attribute `type`, in an import statement or in a call of `import`. */
const TYPED_IMPORT = /["']([^"'\n]+)["']\s*(?:with|,\s*\{\s*with\s*:)\s*\{\s*type\s*:\s*["'](\w+)/g;

function pipeAdverbs(options: Options = {}) {
  return {
    name: "pipe-adverbs",
    setup(build: BunBuild): void {
      const maps = new Map<string, SourceMap>();
      const loaders = build.config ? undefined : loadersInBunfig();
      const copiedFiles = new Set<string>();

      // `onLoad` is not told that a script is imported as text or as a file.
      build.onResolve({ filter: SCRIPT_WITH_QUERY }, (request) => {
        const type = importType(request);
        if (type !== "text" && type !== "file") return undefined;
        const path = Bun.resolveSync(withoutQuery(request.path), dirname(request.importer));
        if (!mayNeedCompiling(readFileSync(path, "utf8"))) return undefined;
        if (!build.config) return { path: path + AS_IS };
        if (type === "text") return { path, suffix: AS_IS };
        // A suffix would show in the address of the copy.
        copiedFiles.add(path);
        return undefined;
      });

      build.onLoad({ filter: SCRIPT_WITH_QUERY, namespace: "file" }, (file) => {
        const path = withoutQuery(file.path);
        if ((file.suffix || file.path).endsWith(AS_IS) || copiedFiles.has(path)) return undefined;
        const loader = file.loader ?? configuredLoader(path, loaders) ?? defaultLoader(path);
        if (!isScriptLoader(loader) || isInstalled(path)) return undefined;
        const source = readFileSync(path, "utf8");
        // A running Bun watches only the files that it reads by itself (oven-sh/bun#4689), and `bun test` does
        // not say whether it watches. This comes before compiling, so that a file with a mistake is watched too.
        if (!build.config && mayNeedCompiling(source)) void import(path + AS_IS, { with: { type: "text" } });

        // A running Bun reads no map, so only lines that stay in place are right in a stack trace.
        const compiled = compileSource(source, path, { retainLines: true, ...options }, formatOf);
        if (!compiled) return undefined;
        maps.set(path, compiled.map);
        return { contents: compiled.code, loader };
      });

      if (build.config?.outdir && build.config.sourcemap) {
        build.onEnd?.(({ outputs }) => outputs.forEach((output) => correctMap(output, maps)));
      }
    },
  };
}

/** Bun takes a file that mentions `module` for CommonJS, even under `"type": "module"`. */
const formatOf = (file: string) => (formatOfFile(file) === "commonjs" ? "commonjs" : undefined);

function defaultLoader(path: string): string {
  const extension = extname(path).slice(1);
  return extension === "js" ? "jsx" : extension.replace(/^[cm]/, "");
}

/** A running Bun does not tell a plugin which loader it would use. */
function loadersInBunfig(): Record<string, string> | undefined {
  const file = resolve("bunfig.toml");
  return existsSync(file) ? Bun.TOML.parse(readFileSync(file, "utf8")).loader : undefined;
}

/** A running Bun does not tell a plugin an import's attributes, so they are read from the importer. */
function importType({ path, importer, with: attributes }: ImportRequest): string | undefined {
  const file = withoutQuery(importer);
  if (attributes || !SCRIPT.test(file) || isInstalled(file) || !existsSync(file)) return attributes?.type;
  return [...readFileSync(file, "utf8").matchAll(TYPED_IMPORT)].find((match) => match[1] === path)?.[2];
}

export = pipeAdverbs;
