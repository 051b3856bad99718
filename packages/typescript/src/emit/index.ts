// Typed text has the right types and the wrong behaviour. So the checked program decides what is
// written and when, and writes the declarations, but each of its JavaScript files with pipes is
// swapped on the way out for that of the runnable program.
import type { CompileResult } from "@pipe-adverbs/compile";
import { crashError, FAILURE, type Diagnostic, type TypedText } from "@pipe-adverbs/typed-text";
import { retraceInlineMap, retraceMap, type CompileOutcome } from "@pipe-adverbs/typescript-common/emit";
import type { Language } from "@volar/language-core";
import type ts from "typescript";
import { inFile } from "../in-file";
import type { EmitResult, TscProgram, Tsc } from "../internals";
import { typedTextOf } from "../language";
import { compileFile } from "./compiled";
import { cleanDeclarations } from "./declarations";
import { createRunnableProgram } from "./runnable";

/** A typed text lasts as long as its source and the options do. */
const compiledFiles = new WeakMap<TypedText, CompileOutcome>();

export class Emitter {
  private runnable?: TscProgram;

  constructor(
    private readonly tsc: Tsc,
    private readonly program: TscProgram,
    private readonly host: ts.CompilerHost,
    private readonly language: Language<string>,
    /** TypeScript's own, which knows nothing of pipes. */
    private readonly createProgram: (options: ts.CreateProgramOptions) => ts.Program,
  ) {}

  /** What the compiler refuses in `file`. Under `noCheck` an incremental build asks for no other errors. */
  syntaxErrors(file: ts.SourceFile): ts.DiagnosticWithLocation[] {
    const error = this.compiled(file)?.error;
    if (this.program.getCompilerOptions().noCheck)
      return this.reports(file, error ?? this.typedText(file)?.failure);
    return error?.code === FAILURE ? [] : this.reports(file, error);
  }

  /** A crash of the compiler. It counts as a type error, since a syntax error stops the check of every file. */
  failures(file: ts.SourceFile): ts.Diagnostic[] {
    const error = this.compiled(file)?.error;
    return error?.code === FAILURE && !this.typedText(file)!.failure ? this.reports(file, error) : [];
  }

  /** Runs `emit`, which is that of the checked program. The result has only the diagnostics of the swap. */
  emit(emit: TscProgram["emit"], ...args: Parameters<TscProgram["emit"]>): EmitResult {
    const [target, writeFile = this.host.writeFile, token, emitOnly, transformers, ...rest] = args;
    const javaScript = new Map<string, string>();
    const withheld = new Set<string>();
    const crashes = new Map<ts.SourceFile, Diagnostic>();

    const swap: ts.WriteFileCallback = (name, text, bom, onError, files = [], data) => {
      const piped = files.filter((file) => this.typedText(file));
      const isDeclaration = this.tsc.isDeclarationFileName(name.replace(/\.map$/, ""));
      // A forced emit writes nothing, and its caller needs the text of the declarations.
      const isBroken = (file: ts.SourceFile): unknown =>
        (!rest[0] && this.typedText(file)!.failure) ||
        (!isDeclaration && (this.compiled(file)?.error ?? crashes.get(file)));
      if (piped.some(isBroken)) return void withheld.add(name);
      if (isDeclaration || piped.length === 0) return writeFile(name, text, bom, onError, files, data);
      try {
        if (!javaScript.has(name)) this.emitJavaScript(files[0], javaScript);
      } catch (thrown) {
        crashes.set(piped[0], crashError(thrown));
        return void withheld.add(name);
      }
      writeFile(name, javaScript.get(name)!, bom, onError, files);
    };

    const clean = cleanDeclarations(this.tsc, (file) => this.typedText(file)?.source);
    const afterDeclarations = [...(transformers?.afterDeclarations ?? []), clean];
    const result = emit(target, swap, token, emitOnly, { ...transformers, afterDeclarations }, ...rest);
    return {
      ...result,
      diagnostics: [...crashes].flatMap(([file, crash]) => this.reports(file, crash)),
      emitSkipped: result.emitSkipped || withheld.size > 0,
      emittedFiles: result.emittedFiles?.filter((name) => !withheld.has(name)),
    };
  }

  /** Adds the JavaScript of `file`, and its map, to `written`. Under `outFile` that is the JavaScript of all files. */
  private emitJavaScript(file: ts.SourceFile, written: Map<string, string>): void {
    const ONLY_JAVASCRIPT = 0 as unknown as boolean;
    const { tsc, createProgram, program } = this;
    const resultOf = (source: ts.SourceFile): CompileResult | undefined => this.compiled(source)?.result;
    const runnable = (this.runnable ??= createRunnableProgram(
      tsc,
      createProgram,
      program,
      (source) => resultOf(source)?.code,
    ));
    const texts = new Map<string, string>();
    const target = runnable.getSourceFile(file.fileName);
    const { sourceMaps } = runnable.emit(
      target,
      (name, text) => texts.set(name, text),
      undefined,
      ONLY_JAVASCRIPT,
    );
    const sources = (sourceMaps?.[0]?.inputSourceFileNames ?? []).map((name) =>
      resultOf(program.getSourceFile(name)!),
    );
    const { inlineSourceMap } = program.getCompilerOptions();
    for (const [name, text] of texts) {
      if (name.endsWith(".map")) written.set(name, retraceMap(text, sources));
      else written.set(name, inlineSourceMap ? retraceInlineMap(text, sources) : text);
    }
  }

  /** Gives `undefined` for a file without pipes, or whose JavaScript is not asked for. */
  private compiled(file: ts.SourceFile): CompileOutcome | undefined {
    const { tsc, program } = this;
    const { noEmit, emitDeclarationOnly } = program.getCompilerOptions();
    const typed = this.typedText(file);
    if (noEmit || emitDeclarationOnly || !typed || !tsc.sourceFileMayBeEmitted(file, program))
      return undefined;
    if (!compiledFiles.has(typed)) compiledFiles.set(typed, compileFile(tsc, program, file, typed));
    return compiledFiles.get(typed);
  }

  private typedText(file: ts.SourceFile): TypedText | undefined {
    return typedTextOf(this.language, file.fileName);
  }

  private reports(file: ts.SourceFile, error: Diagnostic | undefined): ts.DiagnosticWithLocation[] {
    return error ? [inFile(file, this.typedText(file)!, error)] : [];
  }
}
