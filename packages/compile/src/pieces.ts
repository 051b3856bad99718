// Runs the transform on a text. The pieces of its output remember where they came from, for the source map.
import type { BabelFile } from "@babel/core";
import { compileFile } from "@pipe-adverbs/babel-plugin-transform/internal";
import { withDefaults } from "@pipe-adverbs/parser/meaning";
import { mayNeedCompiling } from "./filter";
import type { CompileOptions, CompileResult } from "./options";
import { rewrite } from "./rewrite";
import { textOf, type Piece } from "./splice/render";
import { sourceMapOf } from "./splice/source-map";

/** What a framework needs done before and after `transform`, which compiles the file's tree in place. */
export type FrameworkPass = (file: BabelFile, transform: () => void) => void;

/** Gives undefined if the text stays as it is. No generated variable takes one of `reservedNames`. */
export function compileToPieces(
  code: string,
  { filename, sourceType, format, retainLines, ...pluginOptions }: CompileOptions,
  pass: FrameworkPass = (_, transform) => transform(),
  reservedNames: string[] = [],
): Piece[] | undefined {
  const settings = withDefaults(pluginOptions);
  if (format !== undefined && format !== "module" && format !== "commonjs")
    throw new Error(`The pipe-adverbs option "format" must be "module" or "commonjs", but is "${format}".`);
  if (!mayNeedCompiling(code)) return undefined;
  const layout = retainLines ? "retainLines" : undefined;
  return rewrite(code, { filename, sourceType, format, topicToken: settings.topicToken, layout }, (file) =>
    pass(file, () => compileFile(file, settings, () => ({ format, reservedNames }))),
  );
}

export function resultOf(pieces: Piece[] | undefined, source: string, filename?: string): CompileResult {
  if (!pieces) return { code: source, map: null };
  return { code: textOf(pieces), map: sourceMapOf(pieces, source, filename) };
}
