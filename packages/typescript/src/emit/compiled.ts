// Compiles the pipes of a file for TypeScript's own emit.
import { compile, type CompileError, type CompileOptions, type CompileResult } from "@pipe-adverbs/compile";
import type ts from "typescript";
import { readSettings } from "../settings";
import type { Program, Tsc } from "./internals";

const COMMON_JS: ts.ModuleKind.CommonJS = 1;
const ES2015: ts.ScriptTarget.ES2015 = 2;
const JSX_DEV: ts.JsxEmit.ReactJSXDev = 5;

export type Compiled = CompileResult | { error: CompileError };

export function compileFile(tsc: Tsc, program: Program, file: ts.SourceFile, source: string): Compiled {
  try {
    return compile(source, compileOptions(tsc, program, file));
  } catch (error) {
    if (error instanceof SyntaxError && "loc" in error) return { error: error as CompileError };
    throw error;
  }
}

function compileOptions(tsc: Tsc, program: Program, file: ts.SourceFile): CompileOptions {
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
    // This form of JSX writes line numbers into the code.
    retainLines: options.jsx === JSX_DEV,
  };
}
