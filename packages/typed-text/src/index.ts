// TypeScript cannot read pipes, so it reads a file's typed text: standard code with the same types.
// That text is checked and never run. ./editing has what an editor needs beyond this interface.
export { crashError, FAILURE, SYNTAX_ERROR, type Diagnostic } from "./diagnostics/diagnostic";
export type { TypedTextOptions } from "./lower";
export { isGeneratedName, relabel } from "./generated-names";
export type { Mapping } from "./output";
export type { OffsetRange } from "./range";
export { typedText, type TypedText } from "./typed-text";
