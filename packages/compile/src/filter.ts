// A quick test of a text. It is an entry of its own, so that a host can skip a file without loading the compiler.
import { MAY_CONTAIN_PIPES, mayContainPipes } from "@pipe-adverbs/parser/quick-test";

const ADVERB = /\bAdverb\b/;

/** Whether the text may hold a pipe, a context block or the name `Adverb`. Only a `false` is certain. */
export function mayNeedCompiling(code: string): boolean {
  return mayContainPipes(code) || ADVERB.test(code);
}

/** Matches all that `mayNeedCompiling` accepts, and more. It is for hosts that filter files by a pattern. */
export const MAY_NEED_COMPILING = new RegExp(`${MAY_CONTAIN_PIPES.source}|${ADVERB.source}`);
