// What every plugin does with the text of a file.
import type * as Compile from "@pipe-adverbs/compile";
import { mayNeedCompiling } from "@pipe-adverbs/compile/filter";
import type * as CompileInternal from "@pipe-adverbs/compile/internal";
import type { ModuleFormat } from "@pipe-adverbs/parser/meaning";
import { COMPONENT, SCRIPT, isInstalled } from "./files";

export interface Options extends Omit<Compile.CompileOptions, "filename"> {
  /** Files to leave as they are, such as those that another plugin loads as text. */
  exclude?: RegExp;
}

export interface Compiled {
  code: string;
  map: Compile.SourceMap;
}

/**
 * Gives undefined if the file is to stay as it is. `formatOf` says how the bundler will run a script, and is
 * asked only about one that may have pipes.
 */
export function compileSource(
  source: string,
  file: string,
  { exclude, ...options }: Options,
  formatOf?: (file: string) => ModuleFormat | undefined,
): Compiled | undefined {
  if (!SCRIPT.test(file) && !COMPONENT.test(file)) return undefined;
  if (!mayNeedCompiling(source) || isInstalled(file) || isExcluded(file, exclude)) return undefined;
  /* eslint-disable @typescript-eslint/no-require-imports -- A build without pipes never loads the compiler. */
  const { compile }: typeof Compile = require("@pipe-adverbs/compile");
  const { compileComponent }: typeof CompileInternal = require("@pipe-adverbs/compile/internal");
  /* eslint-enable @typescript-eslint/no-require-imports */
  const { code, map } = COMPONENT.test(file)
    ? compileComponent(source, { ...options, filename: file })
    : compile(source, { format: formatOf?.(file), ...options, filename: file });
  return map ? { code, map } : undefined;
}

function isExcluded(file: string, exclude: Options["exclude"]): boolean {
  if (exclude === undefined) return false;
  if (typeof exclude?.test !== "function")
    throw new TypeError('The option "exclude" of pipe-adverbs must be a regular expression.');
  return file.replaceAll("\\", "/").search(exclude) >= 0;
}

export const mapComment = (map: string): string =>
  `//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;
