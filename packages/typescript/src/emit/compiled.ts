// Compiles the pipes of a file, to suit the way in which the program is going to write it.
import type { TypedText } from "@pipe-adverbs/typed-text";
import { compileForEmit, unreadable, type CompileOutcome } from "@pipe-adverbs/typescript-common/emit";
import { readSettings } from "@pipe-adverbs/typescript-common/settings";
import type ts from "typescript";
import type { TscProgram, Tsc } from "../internals";

const COMMON_JS: ts.ModuleKind.CommonJS = 1;
const ES2015: ts.ScriptTarget.ES2015 = 2;
const ES2022: ts.ScriptTarget.ES2022 = 9;
const JSX_DEV: ts.JsxEmit.ReactJSXDev = 5;

export function compileFile(
  tsc: Tsc,
  program: TscProgram,
  file: ts.SourceFile,
  typed: TypedText,
): CompileOutcome {
  const options = program.getCompilerOptions();
  const target = tsc.getEmitScriptTarget(options);
  const outcome = compileForEmit(typed, readSettings(options), {
    fileName: file.fileName,
    mayRequire: program.getEmitModuleFormatOfFile(file) === COMMON_JS,
    isModule: tsc.isExternalModule(file),
    loopsOnlyOverArrays: target < ES2015 && !options.downlevelIteration,
    writesLineNumbers: options.jsx === JSX_DEV,
    targetHasFields: target >= ES2022,
    useDefineForClassFields: options.useDefineForClassFields,
    experimentalDecorators: options.experimentalDecorators,
  });
  // An error in the user's own code is reported already.
  if (!outcome.result?.map || parseErrorsOf(file).length > 0) return outcome;

  const compiled = tsc.createSourceFile(file.fileName, outcome.result.code, file.languageVersion);
  const [misread] = parseErrorsOf(compiled);
  if (!misread) return outcome;
  const { line, character } = tsc.getLineAndCharacterOfPosition(compiled, misread.start);
  return { error: unreadable(outcome.result, [line, character], misread.messageText as string) };
}

const parseErrorsOf = (file: ts.SourceFile): ts.DiagnosticWithLocation[] =>
  (file as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics;
