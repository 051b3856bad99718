import { readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { compileFile, isScriptLoader, mapComment } from "./load";
import { SCRIPT, type Options } from "./source";

interface Build {
  initialOptions: { loader?: Record<string, string> };
  onLoad(
    filter: { filter: RegExp; namespace: string },
    load: (file: { path: string; with?: { type?: string } }) => object | undefined,
  ): void;
}

function pipeAdverbs(options: Options = {}) {
  return {
    name: "pipe-adverbs",
    setup(build: Build): void {
      build.onLoad({ filter: SCRIPT, namespace: "file" }, ({ path, with: attributes }) => {
        const loader = attributes?.type ?? build.initialOptions.loader?.[extname(path)];
        if (loader && !isScriptLoader(loader)) return undefined;
        try {
          const compiled = compileFile(path, options);
          if (!compiled) return undefined;
          const map = JSON.stringify({ ...compiled.map, sources: [encodeURIComponent(basename(path))] });
          return { contents: `${compiled.code}\n${mapComment(map)}`, loader: "default" };
        } catch (error) {
          return { errors: [toMessage(error as Error, path)] };
        }
      });
    },
  };
}

/** Without a location, esbuild would point into this plugin. */
function toMessage(error: Error & { loc?: { line: number; column: number } }, file: string): object {
  if (!error.loc) throw error;
  const { line } = error.loc;
  const lineText = readFileSync(file, "utf8").split(/\r\n|[\r\n\u2028\u2029]/)[line - 1];
  const column = Buffer.byteLength(lineText.slice(0, error.loc.column));
  return { text: error.message.split("\n")[0], location: { file, line, column, lineText } };
}

export = pipeAdverbs;
