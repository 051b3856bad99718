import { compileFile, withDefaults, type Options } from "@pipe-adverbs/babel-plugin-transform/internal";
import { MAY_NEED_COMPILING } from "./filter";
import type { ReadOptions } from "./read";
import { rewrite } from "./rewrite";
import { sourceMapOf, type SourceMap } from "./splice/source-map";

export type { CompileError } from "./errors";
export type { SourceMap };

export interface CompileOptions extends Options, ReadOptions {}

export interface CompileResult {
  code: string;
  /** Null if the text is unchanged. */
  map: SourceMap | null;
}

/** Compiles the pipes in `code`. Types, JSX, comments and layout stay as they are. */
export function compile(code: string, options: CompileOptions = {}): CompileResult {
  if (typeof code !== "string") {
    throw new TypeError(`compile takes the text of a file as a string, but got ${typeof code}.`);
  }
  const { filename, sourceType, ...pluginOptions } = options;
  const { topicToken } = pluginOptions;
  const settings = withDefaults(pluginOptions);
  if (!MAY_NEED_COMPILING.test(code)) return { code, map: null };

  const output = rewrite(code, { filename, sourceType, topicToken }, (file) => compileFile(file, settings));
  return output ? { code: output.code, map: sourceMapOf(output, code, filename) } : { code, map: null };
}
