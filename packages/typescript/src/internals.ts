// The private parts of TypeScript that `pipe-tsc` reads. ./patches has those that it changes.
import type ts from "typescript";

export type PerFile<Found = ts.Diagnostic> = (
  file?: ts.SourceFile,
  token?: ts.CancellationToken,
) => readonly Found[];

export interface EmitResult extends ts.EmitResult {
  sourceMaps?: { inputSourceFileNames: string[] }[];
}

export interface TscProgram extends Omit<ts.Program, "emit"> {
  getBindAndCheckDiagnostics: PerFile;
  getProgramDiagnostics: PerFile;
  getEmitModuleFormatOfFile(file: ts.SourceFile): ts.ModuleKind;
  getResolvedModule(
    file: ts.SourceFile,
    name: string,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleWithFailedLookupLocations | undefined;
  emit(...args: [...Parameters<ts.Program["emit"]>, forceDtsEmit?: boolean]): EmitResult;
}

/** The top-level names of the `tsc` bundle. It keeps no enums, and its nodes have no methods. */
export type Tsc = typeof ts & {
  chainBundle(
    context: ts.TransformationContext,
    transform: ts.Transformer<ts.SourceFile>,
  ): ts.Transformer<ts.SourceFile | ts.Bundle>;
  isDeclarationFileName(fileName: string): boolean;
  sourceFileMayBeEmitted(file: ts.SourceFile, program: TscProgram): boolean;
  getEmitScriptTarget(options: ts.CompilerOptions): ts.ScriptTarget;
};

/** A copy of `options` with `changes`. A spread would lose the properties that are not enumerable. */
export function withOptions(options: ts.CompilerOptions, changes: ts.CompilerOptions): ts.CompilerOptions {
  return Object.assign(Object.defineProperties({}, Object.getOwnPropertyDescriptors(options)), changes);
}
