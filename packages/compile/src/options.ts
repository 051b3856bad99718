import type { Options } from "@pipe-adverbs/parser/meaning";
import type { ReadOptions } from "./read";
import type { SourceMap } from "./splice/source-map";

export interface CompileOptions extends Options, Pick<ReadOptions, "filename" | "sourceType" | "format"> {
  /** Keeps code on its line, for a host that ignores source maps. */
  retainLines?: boolean;
}

export interface CompileResult {
  code: string;
  /** Null if the text is unchanged. */
  map: SourceMap | null;
}
