// Apart from the rest, so that a host can pass a file by without loading the compiler.

/** A text that does not match comes out of `compile` unchanged. */
export const MAY_NEED_COMPILING = /\|[>@]|\bAdverb\b/;
