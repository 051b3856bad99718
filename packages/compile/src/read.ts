// Parses a file with no configuration. Its name says little, so each likely dialect gets a try.
import type { ParseError, ParserOptions, ParserPlugin } from "@babel/parser";
import type * as t from "@babel/types";
import { mayContainPipes, parse, type TopicToken } from "@pipe-adverbs/parser";
import {
  DECORATOR_DIALECTS,
  formatOfExtension,
  nodesIn,
  pluginsFor,
  type ModuleFormat,
} from "@pipe-adverbs/parser/meaning";
import { compileError } from "./errors";

export interface ReadOptions {
  /** The extension tells TypeScript from JavaScript. Messages and the source map quote the name. */
  filename?: string;
  /** How to parse the file. By default it is a module, unless it is valid only as a script. */
  sourceType?: "module" | "script";
  /**
   * How the host runs the file, where it knows. "module" always imports the runtime. "commonjs" requires it,
   * unless the file has an `import` or `export` for the host to convert.
   */
  format?: ModuleFormat;
  topicToken?: TopicToken;
  /** Throws for a faulty file with no pipes too. It is for callers that no other compiler follows. */
  reportsEveryError?: boolean;
}

type Failure = ParseError & Error & { pos: number; loc: t.SourceLocation["start"] };

/** Gives undefined for a file that is faulty but has no pipes, since its own compiler will report that. */
export function read(
  code: string,
  { filename = "", sourceType, format, topicToken, reportsEveryError }: ReadOptions,
): t.File | undefined {
  // The parser knows a shebang only at the very start.
  const text = code.replace(/^\uFEFF#!/, "\uFEFF//");
  const failures: Failure[] = [];
  let hasNoPipes = !mayContainPipes(code);

  for (const type of sourceType ? [sourceType] : sourceTypesOf(filename, format)) {
    // A script would take a misplaced `await (…)` for a call.
    if (failures.some(({ pos }) => isAwaitOperator(code, pos))) break;
    for (const decorators of DECORATOR_DIALECTS) {
      const plugins = pluginsFor(filename, code, decorators);
      try {
        const file = parse(text, { ...parserOptions(type, plugins), topicToken });
        const errors = (file.errors as Failure[]).filter((error) => !isParameterDecorator(error));
        if (errors.length === 0) return file;
        failures.push(earliest(errors));
        hasNoPipes ||=
          !errors.some(({ syntaxPlugin }) => syntaxPlugin === "pipelineOperator") &&
          !nodesIn(file).some(isOurSyntax);
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        const { earlierErrors = [] } = error as { earlierErrors?: Failure[] };
        failures.push(
          earliest([...earlierErrors.filter((each) => !isParameterDecorator(each)), error as Failure]),
        );
      }
    }
  }
  if (hasNoPipes && !reportsEveryError) return undefined;
  // The dialect that got furthest is likeliest to be the one that was meant.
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

function sourceTypesOf(filename: string, format: ModuleFormat | undefined): ("module" | "script")[] {
  if ((format ?? formatOfExtension(filename)) === "module") return ["module"];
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

/** TypeScript allows decorators on parameters beside the standard dialect's syntax. */
function isParameterDecorator({ reasonCode }: Failure): boolean {
  return reasonCode === "UnsupportedParameterDecorator";
}

export const isOurSyntax = (node: t.Node): boolean => "operatorRange" in node;
