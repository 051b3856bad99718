import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import type Remapping from "@jridgewell/remapping" with { "resolution-mode": "import" };
import { compileFile, isScriptLoader, mapComment, type ScriptLoader } from "./load";
import { SCRIPT, type Compiled, type Options } from "./source";

/** `Bun.build` gives all of this, and `Bun.plugin` only what is required. */
interface Build {
  config?: { outdir?: string; sourcemap?: unknown };
  onLoad(
    filter: { filter: RegExp; namespace: string },
    load: (file: { path: string; loader?: string }) => { contents: string; loader: ScriptLoader } | undefined,
  ): unknown;
  onEnd?(finish: (result: { outputs: Output[] }) => void): unknown;
}

interface Output {
  path: string;
  kind: string;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- Its CommonJS declarations do not parse.
const remapping: typeof Remapping = require("@jridgewell/remapping");

type Maps = Map<string, Compiled["map"]>;

const INLINE_MAP = /\/\/# sourceMappingURL=data:application\/json;base64,(\S*)(?=\s*$)/;

function pipeAdverbs(options: Options = {}) {
  return {
    name: "pipe-adverbs",
    setup(build: Build): void {
      const maps: Maps = new Map();
      build.onLoad({ filter: SCRIPT, namespace: "file" }, ({ path, loader = defaultLoader(path) }) => {
        if (!isScriptLoader(loader)) return undefined;
        // A running Bun reads no map, so that only lines that stay in place are right in a stack trace.
        const compiled = compileFile(path, { retainLines: true, ...options });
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

function defaultLoader(path: string): string {
  const extension = extname(path).slice(1);
  return extension === "js" ? "jsx" : extension.replace(/^[cm]/, "");
}

/** Bun takes no source map from a plugin, so the maps that it writes end at our output. */
function correctMap({ path, kind }: Output, maps: Maps): void {
  if (kind === "asset" || kind === "bytecode") return;
  const toSources = (text: string): string => {
    const map = JSON.parse(text);
    const corrected = remapping(map, (source, { depth }) => {
      const ours = depth === 1 ? maps.get(resolve(dirname(path), source)) : undefined;
      return ours && JSON.stringify({ ...ours, sources: [basename(source)] });
    });
    return JSON.stringify({ ...map, ...corrected });
  };
  const text = readFileSync(path, "utf8");
  writeFileSync(
    path,
    kind === "sourcemap"
      ? toSources(text)
      : text.replace(INLINE_MAP, (_, map) => mapComment(toSources(Buffer.from(map, "base64").toString()))),
  );
}

export = pipeAdverbs;
