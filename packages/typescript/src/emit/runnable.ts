// A twin of the checked program, with compiled text in place of typed text. It sees the same files,
// so TypeScript inlines const enums, drops imports of types and writes decorator metadata as ever.
import type ts from "typescript";
import { withOptions, type TscProgram, type Tsc } from "../internals";

export function createRunnableProgram(
  tsc: Tsc,
  createProgram: (options: ts.CreateProgramOptions) => ts.Program,
  typed: TscProgram,
  compiledText: (file: ts.SourceFile) => string | undefined,
): TscProgram {
  const options = withOptions(typed.getCompilerOptions(), {
    noCheck: true,
    noEmitOnError: false,
    traceResolution: false,
  });
  // The host of a watcher keeps state for its own program, so this one has a new host.
  const disk = tsc.createCompilerHost(options);
  const host: ts.CompilerHost = {
    ...disk,
    getSourceFile(fileName, parseOptions, ...rest) {
      const file = typed.getSourceFile(fileName);
      if (!file || "redirectInfo" in file) return disk.getSourceFile(fileName, parseOptions, ...rest);
      const text = compiledText(file);
      return text === undefined ? file : tsc.createSourceFile(fileName, text, parseOptions);
    },
    // The runtime's imports stay unresolved, and TypeScript keeps such an import where it is used.
    resolveModuleNameLiterals: (literals, _, reference, __, file) =>
      literals.map((literal) => {
        const mode = tsc.getModeForUsageLocation(file, literal, reference?.commandLine.options ?? options);
        return typed.getResolvedModule(file, literal.text, mode) ?? { resolvedModule: undefined };
      }),
  };
  return createProgram({
    rootNames: typed.getRootFileNames(),
    projectReferences: typed.getProjectReferences(),
    options,
    host,
  }) as TscProgram;
}
