// Every change that this package makes to TypeScript's own code and objects, each with the test that guards it.
// ./internals lists the private names that it only reads.
import { readFileSync } from "node:fs";
import Module from "node:module";
import type { Language } from "@volar/language-core";
import { transformTscContent } from "@volar/typescript/lib/quickstart/runTsc";
import type ts from "typescript";
import { syntaxErrors, toSource, typeErrors } from "./diagnostics";
import type { Emitter } from "./emit";
import { withOptions, type PerFile, type TscProgram } from "./internals";

/**
 * `tsc` has no plugins, so Volar edits its text to create each program through the module `hooks`.
 * Test: "without pipes, it does as tsc does", in cli.matrix.test.js.
 */
export function runPatchedTsc(compiler: string, hooks: string): void {
  const patched = transformTscContent(readFileSync(compiler, "utf8"), hooks, [], [], hooks);
  // `tsc` turns this cache on too, on the versions of Node that have it.
  (Module as { enableCompileCache?(): void }).enableCompileCache?.();
  const tsc = new Module(compiler) as Module & { _compile(code: string, fileName: string): void };
  tsc.filename = compiler;
  tsc._compile(patched, compiler);
}

/** A program's methods from before Volar wrapped them, and what its last `emit` reported. */
export type OwnMethods = TscProgram & { emitDiagnostics: readonly ts.Diagnostic[] };

/**
 * Volar drops each diagnostic that it cannot place. We need its `emit` for the declaration maps, so the
 * diagnostics of an emit are taken out before Volar sees them.
 * Test: "places errors in declarations", in cli.matrix.test.js.
 */
export function keepOwnMethods(program: TscProgram): OwnMethods {
  const own: OwnMethods = { ...program, emitDiagnostics: [] };
  program.emit = (...args) => {
    const result = own.emit(...args);
    own.emitDiagnostics = result.diagnostics;
    return { ...result, diagnostics: [] };
  };
  return own;
}

/**
 * Makes a program of typed text report on the source, and write JavaScript that runs.
 * Tests: types.test.js for the diagnostics, and test/installed/pipe-tsc.test.js for the output.
 */
export function patchProgram(
  program: TscProgram,
  own: OwnMethods,
  language: Language<string>,
  emitter: Emitter,
): void {
  const fileByFile =
    <Found>(errorsOf: (file: ts.SourceFile, token?: ts.CancellationToken) => Found[]): PerFile<Found> =>
    (only, token) =>
      (only ? [only] : program.getSourceFiles()).flatMap((file) => errorsOf(file, token));
  const checked = (get: PerFile): PerFile =>
    fileByFile((file, token) => [...typeErrors(language, file, get(file, token)), ...emitter.failures(file)]);

  // A mistake that only the compiler finds counts as a syntax error, so that `noEmitOnError` sees it.
  program.getSyntacticDiagnostics = fileByFile((file, token) => {
    const found = syntaxErrors(language, file, own.getSyntacticDiagnostics(file, token));
    return found.length > 0 ? found : emitter.syntaxErrors(file);
  });
  program.getSemanticDiagnostics = checked(own.getSemanticDiagnostics);
  program.getBindAndCheckDiagnostics = checked(own.getBindAndCheckDiagnostics);
  program.getDeclarationDiagnostics = (...args) => toSource(language, own.getDeclarationDiagnostics(...args));
  program.getProgramDiagnostics = (...args) => toSource(language, own.getProgramDiagnostics(...args));
  program.getOptionsDiagnostics = (...args) => toSource(language, own.getOptionsDiagnostics(...args));
  const { emit } = program;
  program.emit = (...args) => {
    const result = emitter.emit(emit, ...args);
    return { ...result, diagnostics: [...toSource(language, own.emitDiagnostics), ...result.diagnostics] };
  };
}

/**
 * Makes a program report `refusal`, and write nothing.
 * Test: "topicToken refuses", in cli.matrix.test.js.
 */
export function refuseToEmit(program: TscProgram, refusal: ts.Diagnostic): void {
  const { getOptionsDiagnostics, emit } = program;
  program.getOptionsDiagnostics = (token) => [refusal, ...getOptionsDiagnostics(token)];
  // This tells an incremental build that its files are still to be written.
  const haltingOptions = withOptions(program.getCompilerOptions(), { noEmitOnError: true });
  program.getCompilerOptions = () => haltingOptions;
  // A forced emit writes nothing: it only finds out whether the types of a file have changed.
  program.emit = (...args) => (args[5] ? emit(...args) : { emitSkipped: true, diagnostics: [refusal] });
}

/**
 * To find the imports that a paste needs, tsserver pastes into the text that it reads, and afterwards writes
 * that text back over the user's file. During `run` it is given `file`, which holds the paste already.
 * Test: "pastes a pipeline with its import", in test/installed/typescript-editor.test.js.
 */
export function withoutTemporaryPaste<Result>(
  project: ts.server.Project,
  program: ts.Program,
  file: ts.SourceFile,
  run: () => Result,
): Result {
  const runWithTemporaryFileUpdate = (_: string, __: string, find: (...state: unknown[]) => void): void =>
    find(program, program, file);
  Object.assign(project, { runWithTemporaryFileUpdate });
  try {
    return run();
  } finally {
    Reflect.deleteProperty(project, "runWithTemporaryFileUpdate");
  }
}
