// What every plugin does with a file.
import type { CompileOptions, SourceMap } from "@pipe-adverbs/compile";
import { mayNeedCompiling } from "@pipe-adverbs/compile/filter";

export type Options = Omit<CompileOptions, "filename">;

export interface Compiled {
  code: string;
  map: SourceMap;
}

export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;

export const COMPONENT = /\.(?:vue|svelte)$/;

/** Installed packages come compiled. A linked one is known by its real path, and so is not left out. */
export const INSTALLED = /[\\/]node_modules[\\/]/;

/** Gives nothing if the file is to stay as it is. */
export function compileSource(source: string, file: string, options: Options): Compiled | undefined {
  if (INSTALLED.test(file) || !mayNeedCompiling(source)) return undefined;
  /* eslint-disable @typescript-eslint/no-require-imports -- A build without pipes never loads the compiler. */
  const { compileComponent }: typeof import("./component") = require("./component");
  const { compileScript }: typeof import("./script") = require("./script");
  /* eslint-enable @typescript-eslint/no-require-imports */
  if (COMPONENT.test(file)) return compileComponent(source, file, options);
  return SCRIPT.test(file) ? compileScript(source, file, options) : undefined;
}
