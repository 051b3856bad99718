import type { ParseResult, ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";
import type { TopicToken } from "./ast";
import { loadFork, type BabelMajor } from "./fork";

export { STEP_KEYS, TOPIC_TOKENS, isAdverbialStep, isPipeStep } from "./ast";
export type { AdverbialStep, PipeStep, StepBinding, TopicToken } from "./ast";
export { hasStar, isContextBlock, isContextFunction, isForOfAnd } from "./blocks/ast";
export type { ContextBlock, ContextDeclarator, ContextFunction } from "./blocks/ast";
export type { ForOfAndStatement, StarDeclaration, StarStatement } from "./blocks/ast";
export { mayContainPipes } from "./quick-test";

/** Every option of `@babel/parser`, and two more. */
export interface ParseOptions extends ParserOptions {
  /** Defaults to that of a `pipelineOperator` entry in `plugins`, or else to `"%"`. */
  topicToken?: TopicToken;
  /** Whose AST to produce. Defaults to 7. */
  babelMajor?: BabelMajor;
}

export function parse(code: string, options: ParseOptions = {}): ParseResult<t.File> {
  return loadFork(options.babelMajor ?? 7).parse(code, withHackPipes(options));
}

export function parseExpression(code: string, options: ParseOptions = {}): ParseResult<t.Expression> {
  return loadFork(options.babelMajor ?? 7).parseExpression(code, withHackPipes(options));
}

function withHackPipes(options: ParseOptions): ParserOptions {
  const plugins = options.plugins ?? [];
  const listed = plugins.find((plugin) => Array.isArray(plugin) && plugin[0] === "pipelineOperator");
  const topicToken = options.topicToken ?? (listed?.[1] as ParseOptions | undefined)?.topicToken ?? "%";
  // Of two entries for one plugin, Babel takes the first.
  return { ...options, plugins: [["pipelineOperator", { proposal: "hack", topicToken }], ...plugins] };
}
