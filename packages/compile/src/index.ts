import { compileFile, withDefaults, type Options } from "@pipe-adverbs/babel-plugin-transform/internal";
import { mayNeedCompiling } from "./filter";
import type { ReadOptions } from "./read";
import { rewrite } from "./rewrite";
import { textOf } from "./splice/render";
import { sourceMapOf, type SourceMap } from "./splice/source-map";

export type { CompileError } from "./errors";
export type { SourceMap };

export interface CompileOptions extends Options, Pick<ReadOptions, "filename" | "sourceType" | "format"> {
  /** Keeps code on its line, for a host that ignores source maps. */
  retainLines?: boolean;
}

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
  const { filename, sourceType, format, retainLines, ...pluginOptions } = options;
  const { topicToken } = pluginOptions;
  const settings = withDefaults(pluginOptions);
  if (!mayNeedCompiling(code)) return { code, map: null };

  const layout = retainLines ? "retainLines" : undefined;
  const pieces = rewrite(code, { filename, sourceType, format, topicToken, layout }, (file) =>
    compileFile(file, settings),
  );
  if (!pieces) return { code, map: null };
  return { code: textOf(pieces), map: sourceMapOf(pieces, code, filename) };
}
