// Compiles the pipes of a file for TypeScript's own emit.
import { compile, type CompileError, type CompileOptions, type CompileResult } from "@pipe-adverbs/compile";
import { formatOfFile } from "@pipe-adverbs/parser/meaning";
import { crashError, SYNTAX_ERROR, type Diagnostic, type TypedText } from "@pipe-adverbs/typed-text";
import { typedPipelineStart } from "@pipe-adverbs/typed-text/editing";
import { Lines, type Position } from "../lines";
import type { ProjectSettings } from "../settings";
import { tracerFor } from "./source-map";
import { MISPLACED_SUPER, misplacedSuperCalls, type ClassOptions } from "./super-call";

/** How TypeScript is going to treat a file. */
export interface EmitFacts extends ClassOptions {
  fileName: string;
  /** Whether it writes imports as calls of `require`. */
  mayRequire: boolean;
  isModule: boolean;
  loopsOnlyOverArrays: boolean;
  /** Whether it writes line numbers into the code, as `react-jsxdev` does. */
  writesLineNumbers: boolean;
}

export type CompileOutcome =
  { result: CompileResult; error?: undefined } | { result?: undefined; error: Diagnostic };

export function compileForEmit(
  typed: TypedText,
  settings: ProjectSettings,
  facts: EmitFacts,
): CompileOutcome {
  try {
    const result = compile(typed.source, compileOptions(settings, facts));
    const call = misplacedSuperCalls(facts.fileName, result.code, facts)
      .map((position) => offsetInSource(result, position))
      // A call outside any pipeline fares as it does under `tsc`.
      .find((start) => typedPipelineStart(typed, start) !== undefined);
    return call === undefined ? { result } : { error: refusal(call, MISPLACED_SUPER) };
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError && "loc" in thrown)) return { error: crashError(thrown) };
    const { message, loc } = thrown as CompileError;
    const reason = message
      .slice(`${facts.fileName}: `.length, message.indexOf("\n\n"))
      .replace(/ \(\d+:\d+\)$/, "");
    return { error: refusal(new Lines(typed.source).offsetAt([loc.line - 1, loc.column]), reason) };
  }
}

/** The error for compiled code that TypeScript cannot parse. It would write whatever it made of that code. */
export function unreadable(result: CompileResult, position: Position, message: string): Diagnostic {
  return refusal(
    offsetInSource(result, position),
    `TypeScript cannot read the code that this compiles to: ${message} ` +
      "Give the pipeline a `const` of its own, and please report this to pipe-adverbs.",
  );
}

function refusal(start: number, message: string): Diagnostic {
  return { start, end: start + 1, code: SYNTAX_ERROR, message };
}

function offsetInSource(result: CompileResult, position: Position): number {
  const source = result.map?.sourcesContent[0] ?? result.code;
  return new Lines(source).offsetAt(tracerFor(result)(position) ?? [0, 0]);
}

function compileOptions(settings: ProjectSettings, facts: EmitFacts): CompileOptions {
  const { topicToken, runtime, runtimeModule, optimize } = settings;
  const { fileName, mayRequire } = facts;
  return {
    filename: fileName,
    topicToken,
    runtime,
    runtimeModule,
    optimize: facts.loopsOnlyOverArrays ? false : optimize,
    // An added `import` would make a script strict.
    sourceType: mayRequire && !facts.isModule ? "script" : undefined,
    format: !mayRequire && formatOfFile(fileName) === "module" ? "module" : undefined,
    retainLines: facts.writesLineNumbers,
  };
}
