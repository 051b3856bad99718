import { sveltePass } from "./component/svelte";
import type { CompileOptions, CompileResult } from "./options";
import { compileToPieces, resultOf } from "./pieces";

export type { CompileError } from "./errors";
export type { SourceMap } from "./splice/source-map";
export type { CompileOptions, CompileResult };

/** Compiles the pipes in `code`. Types, JSX, comments and layout stay as they are. */
export function compile(code: string, options: CompileOptions = {}): CompileResult {
  if (typeof code !== "string") {
    throw new TypeError(`compile takes the text of a file as a string, but got ${typeof code}.`);
  }
  const { filename, runtimeModule } = options;
  const isSvelteModule = /\.svelte\.[jt]s$/.test(filename ?? "");
  const pass = isSvelteModule ? sveltePass({ isInstance: false, runtimeModule }) : undefined;
  return resultOf(compileToPieces(code, options, pass), code, filename);
}
