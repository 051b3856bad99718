// Asks our parser where a file's pipelines, topics and context blocks are.
import type { ParserPlugin } from "@babel/parser";
import type * as t from "@babel/types";
import { hasStar, isForOfAnd, isPipeStep, mayContainPipes, parse } from "@pipe-adverbs/parser";
import type { PipeStep, TopicToken } from "@pipe-adverbs/parser";
import { asContext, innerStatements, starHeadOf, yieldIn } from "@pipe-adverbs/parser/internal";
import { BABEL_PROPOSALS, isJsxFile, pluginsFor } from "@pipe-adverbs/parser/meaning";
import { replaceNodes, type Range } from "./nodes";

export interface Dialect {
  /** Undefined if the text may be either JavaScript or TypeScript. */
  typescript: boolean | undefined;
  filename: string | undefined;
  topicToken: TopicToken;
}

/** A step, and whether an `await` or a `yield` stands anywhere in the rest of its pipeline. */
export type FoundStep = PipeStep & { awaits: boolean; yields: boolean };

export interface Pipes {
  /** The steps of each pipeline, first to last. */
  pipelines: FoundStep[][];
  topics: Range[];
  /** Context blocks and functions, and their operations. */
  blockSyntax: t.Node[];
}

export interface BabelError extends SyntaxError {
  reasonCode: string;
  syntaxPlugin?: string;
  loc: { line: number; column: number; index: number };
}

/**
 * Returns nothing for a file without pipes, and throws a `BabelError` for one it cannot read.
 * Given a range, it returns what lies within, with offsets from the start of that range.
 */
export function findPipes(
  source: string,
  dialect: Dialect,
  [from, to]: Range = [0, source.length],
): Pipes | undefined {
  if (!mayContainPipes(source)) return undefined;
  const pipelines = new Map<t.Node, FoundStep[]>();
  const topics: t.Node[] = [];
  const blockSyntax: t.Node[] = [];
  const last = { AwaitExpression: -Infinity, YieldExpression: -Infinity };
  replaceNodes(parseLeniently(source, dialect), (node: t.Node) => {
    if (from > 0) shift(node, -from);
    if (node.type === "TopicReference") topics.push(node);
    if (node.type === "AwaitExpression" || node.type === "YieldExpression") {
      last[node.type] = Math.max(last[node.type], node.start!);
    }
    if (isPipeStep(node)) {
      const [, body] = node.operatorRange;
      const step = { ...node, awaits: last.AwaitExpression >= body, yields: last.YieldExpression >= body };
      pipelines.set(node, [step, ...(pipelines.get(node.right) ?? [])]);
      pipelines.delete(node.right);
    }
    const context = asContext(node);
    if (context) blockSyntax.push(node, ...operationsIn(context.body));
    return node;
  });

  const isWithin = ({ start, end }: t.Node) => start! >= 0 && end! <= to - from;
  const pipes: Pipes = {
    pipelines: [...pipelines.values()].filter(([step]) => isWithin(step)),
    topics: topics.filter(isWithin).map(({ start, end }) => [start!, end!]),
    blockSyntax: blockSyntax.filter(isWithin),
  };
  return Object.values(pipes).some(({ length }) => length > 0) ? pipes : undefined;
}

/** The operations in a block's statement that no standard parser would read. */
function operationsIn(statement: t.Node): t.Node[] {
  const own =
    hasStar(statement) || isForOfAnd(statement) ? statement : (yieldIn(statement) ?? starHeadOf(statement));
  return [...(own ? [own] : []), ...innerStatements(statement).flatMap(operationsIn)];
}

function shift(node: t.Node, distance: number): void {
  node.start! += distance;
  node.end! += distance;
  for (const [key, range] of Object.entries(node)) {
    if (key.endsWith("Range") && range) Reflect.set(node, key, [range[0] + distance, range[1] + distance]);
  }
}

export function isAboutPipes(error: BabelError): boolean {
  return error.syntaxPlugin === "pipelineOperator";
}

/** The sets of parser plugins to try, with the likeliest first. */
function syntaxesOf(source: string, { typescript, filename = "" }: Dialect): ParserPlugin[][] {
  const [js, ts, tsx] = [".js", ".ts", ".tsx"].map((name) => pluginsFor(name, source, "decorators"));
  const javaScript = typescript ? [] : [js, [...js, "flow" as const]];
  const typeScript = isJsxFile(filename) ? [tsx, ts] : [ts, tsx];
  return typescript === false ? javaScript : [...typeScript, ...javaScript];
}

/** Accepts as much syntax as possible, since the host's parser has the last word on everything but pipes. */
function parseLeniently(source: string, dialect: Dialect): t.Program {
  const failures: BabelError[] = [];
  let best: { program: t.Program; errors: BabelError[] } | undefined;
  for (const sourceType of ["module", "script"] as const) {
    for (const syntax of syntaxesOf(source, dialect)) {
      try {
        const file = parse(source, {
          sourceType,
          topicToken: dialect.topicToken,
          plugins: [...syntax, ...BABEL_PROPOSALS],
          errorRecovery: true,
          attachComment: false,
          createParenthesizedExpressions: true,
        });
        const errors = file.errors as unknown as BabelError[];
        if (errors.length === 0) return file.program;
        if (!best || errors.length < best.errors.length) best = { program: file.program, errors };
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        failures.push(error as BabelError);
      }
    }
  }
  // The attempt that got furthest had the right syntax.
  if (!best) throw failures.reduce((first, error) => (error.loc.index > first.loc.index ? error : first));
  const pipeError = best.errors.find(isAboutPipes);
  if (pipeError) throw pipeError;
  return best.program;
}
