import type * as Compiler from "@pipe-adverbs/compile";
import { MAY_NEED_COMPILING } from "./filter";

export type Options = Omit<Compiler.CompileOptions, "filename">;

export interface Compiled {
  code: string;
  map: NonNullable<Compiler.CompileResult["map"]>;
}

/** Gives nothing if the script has no pipes. */
export function compileScript(source: string, filename: string, options: Options): Compiled | undefined {
  if (!MAY_NEED_COMPILING.test(source)) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- A build without pipes never loads it.
  const { compile }: typeof Compiler = require("@pipe-adverbs/compile");
  const { code, map } = compile(source, { ...options, filename });
  return map ? { code, map } : undefined;
}
