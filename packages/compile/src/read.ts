// Parses a file with no configuration. Its name says little, so each likely dialect gets a try.
import type { ParseError, ParserOptions, ParserPlugin } from "@babel/parser";
import * as t from "@babel/types";
import { mayContainPipes, parse, type TopicToken } from "@pipe-adverbs/parser";
import { compileError } from "./errors";

export interface ReadOptions {
  /** Its extension tells TypeScript from JavaScript. Messages and the source map quote it. */
  filename?: string;
  /** Where the caller knows it. Otherwise a file is a module, unless it is valid only as a script. */
  sourceType?: "module" | "script";
  /**
   * How the host runs the file, where it knows. "module" always imports the runtime. "commonjs" requires it,
   * unless the file has an `import` or `export` for the host to convert.
   */
  format?: "module" | "commonjs";
  topicToken?: TopicToken;
  /** Throws for a faulty file with no pipes too. It is for callers that no other compiler follows. */
  reportsEveryError?: boolean;
  /** @deprecated The old name of `reportsEveryError`. */
  isJudge?: boolean;
}

type Failure = ParseError & Error & { pos: number; loc: t.SourceLocation["start"] };

const PROPOSALS = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "explicitResourceManagement",
  "exportDefaultFrom",
  "sourcePhaseImports",
] as ParserPlugin[];

/** The sets of parser plugins that may read the file, likeliest first. */
function syntaxesOf(code: string, filename: string): ParserPlugin[][] {
  const language: ParserPlugin[] = [];
  if (/\.([cm]?ts|tsx)$/.test(filename)) language.push(["typescript", { dts: /\.d\.\w+$/.test(filename) }]);
  else if (/@(no)?flow\b/.test(code)) language.push("flow");
  if (!/\.[cm]?ts$/.test(filename)) language.push("jsx");
  // Only the legacy dialect has decorators on parameters, and only the standard one has them after `export`.
  const dialects = ["decorators-legacy", "decorators"] as const;
  return dialects.map((decorators) => [...language, decorators, ...PROPOSALS]);
}

/** Gives nothing for a file that is faulty but has no pipes: its own compiler is the judge of that. */
export function read(
  code: string,
  { filename = "", sourceType, format, topicToken, isJudge, reportsEveryError = isJudge }: ReadOptions,
): t.File | undefined {
  // The parser knows a shebang only at the very start.
  const text = code.replace(/^\uFEFF#!/, "\uFEFF//");
  const failures: Failure[] = [];
  let isSpared = !mayContainPipes(code);

  for (const type of sourceType ? [sourceType] : sourceTypesOf(filename, format)) {
    // A script would take a misplaced `await (…)` for a call.
    if (failures.some(({ pos }) => isAwaitOperator(code, pos))) break;
    for (const plugins of syntaxesOf(code, filename)) {
      try {
        const file = parse(text, { ...parserOptions(type, plugins), topicToken });
        const errors = (file.errors as Failure[]).filter((error) => !isForHostToJudge(error));
        if (errors.length === 0) return file;
        failures.push(earliest(errors));
        isSpared ||=
          !errors.some(({ syntaxPlugin }) => syntaxPlugin === "pipelineOperator") && !hasOurSyntax(file);
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        const { earlierErrors = [] } = error as { earlierErrors?: Failure[] };
        failures.push(
          earliest([...earlierErrors.filter((each) => !isForHostToJudge(each)), error as Failure]),
        );
      }
    }
  }
  if (isSpared && !reportsEveryError) return undefined;
  const furthest = failures.reduce((best, failure) => (failure.pos > best.pos ? failure : best));
  throw compileError(furthest.message, furthest.loc, code, filename);
}

function earliest(failures: Failure[]): Failure {
  return failures.reduce((first, failure) => (failure.pos < first.pos ? failure : first));
}

function isAwaitOperator(code: string, offset: number): boolean {
  const operator = /(?<!function\s+)await\s*[^\s=,;).]/y;
  operator.lastIndex = offset;
  return operator.test(code);
}

function sourceTypesOf(filename: string, format: ReadOptions["format"]): ("module" | "script")[] {
  if (format === "module" || /\.m[jt]s$/.test(filename)) return ["module"];
  return filename.endsWith(".cjs") ? ["script", "module"] : ["module", "script"];
}

function parserOptions(sourceType: "module" | "script", plugins: ParserPlugin[]): ParserOptions {
  return {
    sourceType,
    plugins,
    allowReturnOutsideFunction: true,
    allowNewTargetOutsideFunction: true,
    allowUndeclaredExports: true,
    errorRecovery: true,
    // Comments and parentheses stay in the text, and the splicer finds them by position.
    attachComment: false,
    createParenthesizedExpressions: true,
  };
}

/** TypeScript allows it beside the standard dialect's syntax. */
function isForHostToJudge({ reasonCode }: Failure): boolean {
  return reasonCode === "UnsupportedParameterDecorator";
}

function hasOurSyntax(file: t.File): boolean {
  let found = false;
  t.traverseFast(file, (node) => void (found ||= "operatorRange" in node));
  return found;
}
