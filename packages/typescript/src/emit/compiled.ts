// Compiles the pipes of a file for TypeScript's own emit.
import { compile, type CompileError, type CompileOptions, type CompileResult } from "@pipe-adverbs/compile";
import { formatOfFile } from "@pipe-adverbs/parser/meaning";
import { crashError, SYNTAX_ERROR, type Diagnostic, type TypedText } from "@pipe-adverbs/typed-text";
import { typedPipelineStart } from "@pipe-adverbs/typed-text/editing";
import type ts from "typescript";
import { withSourceText } from "../diagnostics";
import { readSettings } from "../settings";
import type { TscProgram, Tsc } from "../internals";
import { tracerFor } from "./source-map";
import { MISPLACED_SUPER, misplacedSuperCalls } from "./super-call";

const COMMON_JS: ts.ModuleKind.CommonJS = 1;
const ES2015: ts.ScriptTarget.ES2015 = 2;
const JSX_DEV: ts.JsxEmit.ReactJSXDev = 5;

export type CompileOutcome =
  { result: CompileResult; error?: undefined } | { result?: undefined; error: Diagnostic };

export function compileFile(
  tsc: Tsc,
  program: TscProgram,
  file: ts.SourceFile,
  typed: TypedText,
): CompileOutcome {
  const sourceFile = withSourceText(file, typed);
  const offsetAt = (line: number, column: number): number =>
    tsc.getPositionOfLineAndCharacter(sourceFile, line, column);
  const refusal = (start: number, message: string): CompileOutcome => ({
    error: { start, end: start + 1, code: SYNTAX_ERROR, message },
  });
  try {
    const result = compile(typed.source, compileOptions(tsc, program, file));
    if (!result.map) return { result };
    const compiled = tsc.createSourceFile(file.fileName, result.code, file.languageVersion, true);
    const inSource = (offset: number): number => {
      const { line, character } = tsc.getLineAndCharacterOfPosition(compiled, offset);
      return offsetAt(...(tracerFor(result)!(line, character) ?? [0, 0]));
    };

    // TypeScript writes what it makes of text that it cannot parse. An error in the user's own code is reported already.
    const [misread] = parseErrorsOf(file).length > 0 ? [] : parseErrorsOf(compiled);
    if (misread) return refusal(inSource(misread.start), unreadable(misread));

    const hasSuper = result.code.includes("super");
    for (const call of hasSuper ? misplacedSuperCalls(tsc, compiled, program.getCompilerOptions()) : []) {
      const start = inSource(tsc.getTokenPosOfNode(call, compiled));
      // A call outside any pipeline fares as it does under `tsc`.
      if (typedPipelineStart(typed, start) !== undefined) return refusal(start, MISPLACED_SUPER);
    }
    return { result };
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError && "loc" in thrown)) return { error: crashError(thrown) };
    const { message, loc } = thrown as CompileError;
    const reason = message
      .slice(`${file.fileName}: `.length, message.indexOf("\n\n"))
      .replace(/ \(\d+:\d+\)$/, "");
    return refusal(offsetAt(loc.line - 1, loc.column), reason);
  }
}

const parseErrorsOf = (file: ts.SourceFile): ts.DiagnosticWithLocation[] =>
  (file as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics;

const unreadable = ({ messageText }: ts.Diagnostic): string =>
  `TypeScript cannot read the code that this compiles to: ${messageText as string} ` +
  "Give the pipeline a `const` of its own, and please report this to pipe-adverbs.";

function compileOptions(tsc: Tsc, program: TscProgram, file: ts.SourceFile): CompileOptions {
  const options = program.getCompilerOptions();
  const { topicToken, runtime, runtimeModule, optimize } = readSettings(options);
  const loopsOnlyOverArrays = tsc.getEmitScriptTarget(options) < ES2015 && !options.downlevelIteration;
  const mayRequire = program.getEmitModuleFormatOfFile(file) === COMMON_JS;
  return {
    filename: file.fileName,
    topicToken,
    runtime,
    runtimeModule,
    optimize: loopsOnlyOverArrays ? false : optimize,
    // An added `import` would make a script strict.
    sourceType: mayRequire && !tsc.isExternalModule(file) ? "script" : undefined,
    format: !mayRequire && formatOfFile(file.fileName) === "module" ? "module" : undefined,
    // This form of JSX writes line numbers into the code.
    retainLines: options.jsx === JSX_DEV,
  };
}
