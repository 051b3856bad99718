export const MAY_NEED_COMPILING = /\|[>@]|\bAdverb\b/;
