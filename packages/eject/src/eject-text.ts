// Ejects the text of one script, and checks the result.
import type * as t from "@babel/types";
import type { CompileError } from "@pipe-adverbs/compile";
import { compileError, read, rewrite, textOf, type ReadOptions } from "@pipe-adverbs/compile/internal";
import { TOPIC_TOKENS, mayContainPipes, type TopicToken } from "@pipe-adverbs/parser";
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
    const reading = { filename: scriptName, topicToken, reportsEveryError: !options.keepsLines };
    try {
      return ejectWith(code, reading, options);
    } catch (error) {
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
  const layout = options.keepsLines ? "lineForLine" : "reindent";
  const pieces = rewrite(source, { ...reading, layout }, (file) => {
    lowered = file.ast;
    const pass = options.component?.pass ?? ((_, lower) => lower());
    pass(file, () => lowerFile(file, options));
  });
  if (!pieces) return source;

  const code = textOf(pieces);
  const fault = (node: t.Node, reason: string): Error =>
    compileError(reason, node.loc!.start, source, reading.filename);
  let ast: t.File;
  try {
    ast = read(code, { ...reading, reportsEveryError: true })!;
  } catch (cause) {
    const { message } = cause as Error;
    if (!message.includes("nested too deeply"))
      throw new Error(`The ejected text is faulty. Please report this.\n${message}`, { cause });
    // A larger stack would not help, since the user's own tools have to parse the result too.
    const deepest = nodesIn(lowered.program).findLast(({ loc }) => loc)!;
    throw fault(
      deepest,
      "Ejected, this code would be nested too deeply to parse. Move a part of it into a function.",
    );
  }
  const difference = findDifference(lowered.program, ast.program);
  if (difference)
    throw fault(difference, "Ejected, this code would mean something else. Please report this.");

  if (options.keepsLines) {
    if (ast.loc!.end.line === lowered.loc!.end.line) return code;
    throw fault(lowered.program, "Without pipes, this file would not keep its lines. Please report this.");
  }
  const directives = directivesIn(lowered, source);
  return directives.length > 0
    ? withDirectivesKept({ code: source, directives }, { code, ast, pieces })
    : code;
}
