import type { CompileError } from "@pipe-adverbs/compile";
import { read, rewrite, textOf, type ReadOptions } from "@pipe-adverbs/compile/internal";
import { TOPIC_TOKENS, mayContainPipes, type TopicToken } from "@pipe-adverbs/parser";
import { lowerFile, type FileOptions } from "./lowering/file";

export interface TextOptions extends FileOptions {
  filename: string;
  topicToken?: TopicToken;
}

/** The text without pipes and context blocks. Throws if it has a syntax error, with pipes or without. */
export function ejectText(code: string, options: TextOptions): string {
  const { filename, component } = options;
  const reading: ReadOptions = { filename: filename + (component?.extension ?? ""), isJudge: true };
  const tokens = options.topicToken
    ? [options.topicToken]
    : mayContainPipes(code)
      ? TOPIC_TOKENS
      : [undefined];
  const errors: CompileError[] = [];

  // Where one token stands as the topic, each other is a syntax error. So no config has to be read.
  for (const topicToken of tokens) {
    let pieces;
    try {
      pieces = rewrite(code, { ...reading, topicToken, layout: "reindent" }, (file) =>
        lowerFile(file, options),
      );
    } catch (error) {
      if (!(error instanceof SyntaxError && "loc" in error)) throw error;
      error.message = error.message.replace(reading.filename!, () => filename);
      errors.push(error as CompileError);
      continue;
    }
    return pieces ? checked(textOf(pieces), reading) : code;
  }
  const likely = errors.filter(({ message }) => !message.includes("Invalid topic token"));
  throw (likely.length > 0 ? likely : errors).reduce((furthest, error) =>
    isAfter(error, furthest) ? error : furthest,
  );
}

function isAfter({ loc: a }: CompileError, { loc: b }: CompileError): boolean {
  return (a.line - b.line || a.column - b.column) > 0;
}

/** The result is about to replace its source. */
function checked(code: string, reading: ReadOptions): string {
  try {
    read(code, reading);
    return code;
  } catch (cause) {
    throw new Error(`Its ejected text is faulty. Please report this.\n${(cause as Error).message}`, {
      cause,
    });
  }
}
