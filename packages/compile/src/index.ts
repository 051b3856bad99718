export { compile } from "./compile";
export type { CompileError } from "./errors";
export type { CompileOptions, CompileResult } from "./options";
export type { SourceMap } from "./splice/source-map";
