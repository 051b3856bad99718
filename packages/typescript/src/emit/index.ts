// Typed text has the right types and the wrong behaviour. So the checked program decides what is
// written and when, and writes the declarations, but each of its JavaScript files with pipes is
// swapped on the way out for that of the runnable program.
import type { Language } from "@volar/language-core";
import type { CompileError, CompileResult } from "@pipe-adverbs/compile";
import { SYNTAX_ERROR } from "@pipe-adverbs/typed-text";
import type ts from "typescript";
import { createError, withSourceText } from "../diagnostics";
import { typedTextOf } from "../language";
import { compileFile, type Compiled } from "./compiled";
import { cleanDeclarations } from "./declarations";
import type { Program, Tsc } from "./internals";
import { createRunnableProgram } from "./runnable";
import { retraceInlineMap, retraceMap } from "./source-map";

export interface Build {
  tsc: Tsc;
  program: Program;
  host: ts.CompilerHost;
  language: Language<string>;
  /** TypeScript's own, which knows nothing of pipes. */
  createProgram: (options: ts.CreateProgramOptions) => ts.Program;
}

/** By typed text, which lasts as long as the text and the options do. */
const cache = new WeakMap<object, Compiled>();

export function emitCompiledCode(build: Build): void {
  const { tsc, program, host, language } = build;
  const { emit, getSyntacticDiagnostics } = program;
  const sourceOf = (file: ts.SourceFile): string | undefined => typedTextOf(language, file.fileName)?.source;
  let runnable: Program | undefined;

  // Some mistakes only the compiler finds. They count as syntax errors, so `noEmitOnError` sees them.
  program.getSyntacticDiagnostics = (only, token) =>
    (only ? [only] : program.getSourceFiles()).flatMap((file) => {
      const found = getSyntacticDiagnostics(file, token);
      const result = found.length === 0 ? compiled(build, file) : undefined;
      return result && "error" in result ? [toDiagnostic(build, file, result.error)] : found;
    });

  program.emit = (target, writeFile = host.writeFile, token, emitOnly, transformers, ...rest) => {
    const written = new Map<string, string>();
    const withheld = new Set<string>();
    const swap: ts.WriteFileCallback = (name, text, bom, onError, files = [], data) => {
      const isDeclaration = tsc.isDeclarationFileName(name.replace(/\.map$/, ""));
      if (isDeclaration || !files.some(sourceOf)) {
        return writeFile(name, text, bom, onError, files, data);
      }
      if (files.some((file) => "error" in (compiled(build, file) ?? {}))) return void withheld.add(name);
      runnable ??= createRunnableProgram(
        tsc,
        build.createProgram,
        program,
        (file) => resultOf(build, file)?.code,
      );
      if (!written.has(name)) emitJavaScript(build, runnable, files, written);
      writeFile(name, written.get(name)!, bom, onError, files);
    };
    const afterDeclarations = [...(transformers?.afterDeclarations ?? []), cleanDeclarations(tsc, sourceOf)];
    const result = emit(target, swap, token, emitOnly, { ...transformers, afterDeclarations }, ...rest);
    return {
      ...result,
      emitSkipped: result.emitSkipped || withheld.size > 0,
      emittedFiles: result.emittedFiles?.filter((name) => !withheld.has(name)),
    };
  };
}

/** Adds the JavaScript of `files`, and its map, to `written`. Only `outFile` gives several files. */
function emitJavaScript(
  build: Build,
  runnable: Program,
  files: readonly ts.SourceFile[],
  written: Map<string, string>,
): void {
  const ONLY_JAVASCRIPT = 0 as unknown as boolean;
  const texts = new Map<string, string>();
  const target = runnable.getSourceFile(files[0].fileName);
  const { sourceMaps } = runnable.emit(
    target,
    (name, text) => texts.set(name, text),
    undefined,
    ONLY_JAVASCRIPT,
  );
  const names = sourceMaps?.[0]?.inputSourceFileNames ?? [];
  const sources = names.map((name) => resultOf(build, build.program.getSourceFile(name)!));
  for (const [name, text] of texts) {
    if (name.endsWith(".map")) written.set(name, retraceMap(text, sources));
    else
      written.set(
        name,
        runnable.getCompilerOptions().inlineSourceMap ? retraceInlineMap(text, sources) : text,
      );
  }
}

/** Gives nothing for a file without pipes, or whose JavaScript is not asked for. */
function compiled({ tsc, program, language }: Build, file: ts.SourceFile): Compiled | undefined {
  const { noEmit, emitDeclarationOnly } = program.getCompilerOptions();
  const typed = typedTextOf(language, file.fileName);
  if (noEmit || emitDeclarationOnly || !typed || !tsc.sourceFileMayBeEmitted(file, program)) return undefined;
  if (!cache.has(typed)) cache.set(typed, compileFile(tsc, program, file, typed.source));
  return cache.get(typed);
}

function resultOf(build: Build, file: ts.SourceFile): CompileResult | undefined {
  const result = compiled(build, file);
  return result && "code" in result ? result : undefined;
}

function toDiagnostic(
  { tsc, language }: Build,
  typedFile: ts.SourceFile,
  { message, loc }: CompileError,
): ts.DiagnosticWithLocation {
  const file = withSourceText(typedFile, typedTextOf(language, typedFile.fileName)!);
  const reason = message
    .slice(`${file.fileName}: `.length, message.indexOf("\n\n"))
    .replace(/ \(\d+:\d+\)$/, "");
  const start = tsc.getPositionOfLineAndCharacter(file, loc.line - 1, loc.column);
  return { ...createError(SYNTAX_ERROR, reason), file, start, length: 1 };
}
