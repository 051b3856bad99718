// Ejects the text of one script, and checks the result.
import type * as t from "@babel/types";
import type { CompileError } from "@pipe-adverbs/compile";
import { compileError, read, rewrite, textOf, type ReadOptions } from "@pipe-adverbs/compile/internal";
import { TOPIC_TOKENS, isPipeStep, mayContainPipes, type TopicToken } from "@pipe-adverbs/parser";
import { asContext, isOperation } from "@pipe-adverbs/parser/internal";
import { nodesIn } from "@pipe-adverbs/parser/meaning";
import { directivesIn, withDirectivesKept } from "./directives";
import { lowerFile, type FileOptions } from "./lowering/file";
import { findDifference } from "./same-tree";

export interface TextOptions extends FileOptions {
  filename: string;
  topicToken?: TopicToken;
}

/** The text without pipes and context blocks. Throws if it has a syntax error, with pipes or without. */
export function ejectText(code: string, options: TextOptions): string {
  const { filename, component } = options;
  const scriptName = filename + (component?.extension ?? "");
  const tokens = options.topicToken
    ? [options.topicToken]
    : mayContainPipes(code)
      ? TOPIC_TOKENS
      : [undefined];
  const errors: CompileError[] = [];

  // Where one token stands as the topic, each other is a syntax error. So no config has to be read.
  for (const topicToken of tokens) {
    const reading = { filename: scriptName, topicToken, reportsEveryError: true };
    try {
      return ejectWith(code, reading, options);
    } catch (thrown) {
      const error = thrown instanceof RangeError ? tooDeep(code, reading) : thrown;
      if (!(error instanceof SyntaxError && "loc" in error)) throw error;
      error.message = error.message.replace(scriptName, () => filename);
      errors.push(error as CompileError);
    }
  }
  const likely = errors.filter(({ message }) => !message.includes("Invalid topic token"));
  throw (likely.length > 0 ? likely : errors).reduce((furthest, error) =>
    isAfter(error, furthest) ? error : furthest,
  );
}

function isAfter({ loc: a }: CompileError, { loc: b }: CompileError): boolean {
  return (a.line - b.line || a.column - b.column) > 0;
}

function ejectWith(source: string, reading: ReadOptions, options: FileOptions): string {
  let lowered!: t.File;
  const pieces = rewrite(source, { ...reading, layout: "reindent" }, (file) => {
    lowered = file.ast;
    lowerFile(file, options);
  });
  if (!pieces) return source;

  const code = textOf(pieces);
  const ast = readOutput(code, reading);
  const difference = findDifference(lowered.program, ast.program);
  if (difference) {
    const { line, column } = difference.loc!.start;
    throw new Error(
      `The ejected text of ${line}:${column + 1} would mean something else. Please report this.`,
    );
  }
  const directives = directivesIn(lowered, source);
  return directives.length > 0
    ? withDirectivesKept({ code: source, directives }, { code, ast, pieces })
    : code;
}

function readOutput(code: string, reading: ReadOptions): t.File {
  try {
    return read(code, reading)!;
  } catch (cause) {
    // The parser reports a full stack as a syntax error.
    if (/nested too deeply/.test((cause as Error).message)) throw new RangeError("Too deep.", { cause });
    throw new Error(`The ejected text is faulty. Please report this.\n${(cause as Error).message}`, {
      cause,
    });
  }
}

/**
 * Ejected steps may nest more deeply than the stack allows. A larger stack would not help, since the user's
 * own tools have to parse the result. The error points at the pipeline or the block with the most steps.
 */
function tooDeep(code: string, reading: ReadOptions): Error {
  const { program } = read(code, reading)!;
  const countSteps = (root: t.Node): number =>
    nodesIn(root).filter((node) => isPipeStep(node) || isOperation(node as t.Statement)).length;
  const [longest = program] = nodesIn(program)
    .filter((node) => isPipeStep(node) || asContext(node))
    .map((node) => ({ node, steps: countSteps(node) }))
    .sort((a, b) => b.steps - a.steps)
    .map(({ node }) => node);
  const reason = "Ejected, this would nest too deeply to parse. Move its later steps into a function.";
  return compileError(reason, longest.loc!.start, code, reading.filename);
}
