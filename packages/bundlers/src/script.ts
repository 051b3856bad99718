import { compile } from "@pipe-adverbs/compile";
import type { Compiled, Options } from "./source";

export function compileScript(source: string, filename: string, options: Options): Compiled | undefined {
  const { code, map } = compile(source, { ...options, filename });
  return map ? { code, map } : undefined;
}
