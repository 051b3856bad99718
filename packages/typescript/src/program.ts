// What the patched `tsc` calls. Volar fixes the names of the exports.
import type { Language } from "@volar/language-core";
import * as volar from "@volar/typescript/lib/node/proxyCreateProgram";
import type ts from "typescript";
import { createError, syntaxErrors, toSource, typeErrors } from "./diagnostics";
import { emitCompiledCode } from "./emit";
import { withOptions, type PerFile, type Program, type Tsc } from "./emit/internals";
import { createLanguagePlugin } from "./language";
import { readSettings, SETTINGS_ERROR } from "./settings";

/** A program's methods from before Volar wrapped them, and what its last `emit` reported. */
type Unmapped = Program & { emitDiagnostics: readonly ts.Diagnostic[] };

const volarProxies = new WeakMap<object, typeof ts.createProgram>();

export function proxyCreateProgram(
  tsc: Tsc,
  createProgram: (options: ts.CreateProgramOptions) => ts.Program,
): (options: ts.CreateProgramOptions) => ts.Program {
  const languages = new WeakMap<ts.CompilerOptions, Language<string>>();
  let unmapped: Unmapped;
  const createAndRemember = (options: ts.CreateProgramOptions): ts.Program => {
    const program = createProgram(options);
    const own: Unmapped = (unmapped = { ...(program as Program), emitDiagnostics: [] });
    program.emit = (...args) => {
      const result = own.emit(...args);
      own.emitDiagnostics = result.diagnostics;
      return { ...result, diagnostics: [] };
    };
    return program;
  };
  const volarProxy = volar.proxyCreateProgram(
    tsc,
    createAndRemember as typeof ts.createProgram,
    (_, { options }) => ({
      languagePlugins: [createLanguagePlugin(() => readSettings(options))],
      setup: (language) => languages.set(options, language),
    }),
  );
  const proxy = (options: ts.CreateProgramOptions): ts.Program => {
    const program = volarProxy(options) as Program;
    const language = languages.get(options.options)!;
    mapDiagnostics(program, unmapped, language);
    const { problem } = readSettings(options.options);
    if (problem) refuse(program, createError(SETTINGS_ERROR, problem));
    else emitCompiledCode({ tsc, program, host: options.host!, language, createProgram });
    return program;
  };
  volarProxies.set(proxy, volarProxy);
  return proxy;
}

export function releaseRemovedProjects(proxy: object, isActive: (configPath: string) => boolean): void {
  volar.releaseRemovedProjects(volarProxies.get(proxy)!, isActive);
}

/** Goes into .tsbuildinfo, so that results from `tsc` or from other settings are not reused. */
export function getLanguagePluginsVersion(_: typeof ts, options: ts.CompilerOptions): string {
  const { topicToken, runtime, runtimeModule, optimize } = readSettings(options);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- outside `rootDir`
  const { version } = require("../package.json");
  return ["pipe-adverbs", version, topicToken, runtime, runtimeModule, optimize].join(".");
}

function mapDiagnostics(program: Program, unmapped: Unmapped, language: Language<string>): void {
  const fileByFile =
    <Found>(
      get: PerFile<Found>,
      map: (_: typeof language, file: ts.SourceFile, found: readonly Found[]) => Found[],
    ): PerFile<Found> =>
    (only, token) =>
      (only ? [only] : program.getSourceFiles()).flatMap((file) => map(language, file, get(file, token)));

  program.getSyntacticDiagnostics = fileByFile(unmapped.getSyntacticDiagnostics, syntaxErrors);
  program.getSemanticDiagnostics = fileByFile(unmapped.getSemanticDiagnostics, typeErrors);
  program.getBindAndCheckDiagnostics = fileByFile(unmapped.getBindAndCheckDiagnostics, typeErrors);
  program.getDeclarationDiagnostics = (...args) =>
    toSource(language, unmapped.getDeclarationDiagnostics(...args));
  program.getProgramDiagnostics = (...args) => toSource(language, unmapped.getProgramDiagnostics(...args));
  program.getOptionsDiagnostics = (...args) => toSource(language, unmapped.getOptionsDiagnostics(...args));
  // Volar's `emit` stays, because it maps declaration maps, but not its idea of the diagnostics.
  const { emit } = program;
  program.emit = (...args) => ({
    ...emit(...args),
    diagnostics: toSource(language, unmapped.emitDiagnostics),
  });
}

/** Reports `refusal`, and writes nothing. */
function refuse(program: Program, refusal: ts.Diagnostic): void {
  const { getOptionsDiagnostics, emit } = program;
  program.getOptionsDiagnostics = (token) => [refusal, ...getOptionsDiagnostics(token)];
  // This tells an incremental build that its files are still to be written.
  const haltingOptions = withOptions(program.getCompilerOptions(), { noEmitOnError: true });
  program.getCompilerOptions = () => haltingOptions;
  // A forced emit writes nothing: it only finds out whether the types of a file have changed.
  program.emit = (...args) => (args[5] ? emit(...args) : { emitSkipped: true, diagnostics: [refusal] });
}
