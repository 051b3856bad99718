// Apart from the rest, so that a host can pass a file by without loading the compiler.
import { MAY_CONTAIN_PIPES, mayContainPipes } from "@pipe-adverbs/parser/quick-test";

const ADVERB = /\bAdverb\b/;

/** Only a `false` is certain. */
export function mayNeedCompiling(code: string): boolean {
  return mayContainPipes(code) || ADVERB.test(code);
}

/** Matches all that `mayNeedCompiling` accepts, and more. It is for hosts that filter files by a pattern. */
export const MAY_NEED_COMPILING = new RegExp(`${MAY_CONTAIN_PIPES.source}|${ADVERB.source}`);
