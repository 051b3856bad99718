// Types, JSX and `import` in CommonJS go to esbuild, since Babel's presets each fit only one major.
import type * as Esbuild from "esbuild";
import { SourceMap, createRequire, type SourceMapPayload } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { findAbove, hasJsx, isTypeScript, type Format } from "./files";

/** `code` is Babel's output for `file`, and ends with `map`. */
export function lower(code: string, map: object, file: string, format: Format): string {
  const { buildSync } = createRequire(__filename)("esbuild") as typeof Esbuild;
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
  const loader = `${isTypeScript(file) ? "ts" : "js"}${hasJsx(file) ? "x" : ""}` as const;
  try {
    return buildSync({
      stdin: { contents: code, sourcefile: file, loader },
      tsconfig: findAbove(file, "tsconfig.json"),
      platform: "node",
      target: `node${process.versions.node}`,
      format: format === "commonjs" ? "cjs" : undefined,
      define: format === "commonjs" ? { "import.meta": JSON.stringify(meta) } : {},
      jsx: "automatic",
      sourcemap: "inline",
      logLevel: "silent",
      write: false,
    }).outputFiles![0].text;
  } catch (error) {
    const first = (error as Partial<Esbuild.BuildFailure>).errors?.[0];
    if (first?.location?.file !== file) throw error;
    // esbuild counts in Babel's output.
    const { line, column } = first.location;
    const origin = new SourceMap(map as SourceMapPayload).findOrigin(line, column + 1);
    const position = "lineNumber" in origin ? ` (line ${origin.lineNumber})` : "";
    // eslint-disable-next-line preserve-caught-error -- the cause would show the wrong line
    throw new SyntaxError(`${file}: ${first.text}${position}`);
  }
}
