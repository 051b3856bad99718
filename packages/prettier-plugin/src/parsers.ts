// Takes the place of Prettier's JavaScript and TypeScript parsers, and hands the work on to them.
import { isPipeStep, type TopicToken } from "@pipe-adverbs/parser";
import { StandIn, findPipes, replaceNodes } from "@pipe-adverbs/stand-in";
import type { BabelError, HostNode, Pipes } from "@pipe-adverbs/stand-in";
import type { Parser } from "prettier";
import { parsers as babelParsers } from "prettier/plugins/babel";
import { Host, type Options } from "./host";
import { placeInFile, rememberFile } from "./selection";
import { restorePipes } from "./tree";

type PrettierError = Error & { loc?: { start?: { line: number; column: number } } };

const JAVASCRIPT = ["babel", "babel-flow", "flow", "acorn", "espree", "meriyah"];
const TYPESCRIPT = ["typescript", "babel-ts"];

export const parsers = Object.fromEntries(
  [...JAVASCRIPT, ...TYPESCRIPT].map((name) => [name, createParser(name)]),
);

function createParser(name: string): Parser<HostNode> {
  function pipesIn(text: string, options: Options): Pipes | undefined {
    const dialect = {
      typescript: TYPESCRIPT.includes(name),
      filename: options.filepath,
      topicToken: options.pipeTopicToken as TopicToken,
    };
    const { file, range } = placeInFile(text, options);
    return findPipes(file, dialect, range);
  }

  function mayHavePipes(text: string, options: Options): boolean {
    try {
      return pipesIn(text, options) !== undefined;
    } catch {
      // `parse` reports it.
      return true;
    }
  }

  const parser: Parser<HostNode> = {
    // They all share their pragmas and their way of locating nodes.
    ...babelParsers.babel,
    // Another plugin's text pass cannot read pipes, and might drop an import that only a step uses.
    preprocess(text, options) {
      const host = new Host(name, parser, options);
      return host.hasPreprocess && !mayHavePipes(text, options) ? host.preprocess(text) : text;
    },
    async parse(text, options) {
      const host = new Host(name, parser, options);
      let pipes: Pipes | undefined;
      try {
        pipes = pipesIn(text, options);
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        return parseWithoutPipes(host, text, error as BabelError);
      }
      if (!pipes) return host.parse(text);
      rememberFile(text, options);
      const standIn = new StandIn(text, pipes);
      return restorePipes(await parseStandIn(host, standIn), standIn);
    },
  };
  return parser;
}

/** The file may only mention `|>`, and use syntax that the host knows and our parser does not. */
async function parseWithoutPipes(host: Host, text: string, error: BabelError): Promise<HostNode> {
  const located = errorAt(error, error.loc.line, error.loc.column);
  const ast = await host.parse(text).catch(() => Promise.reject(located));
  // Prettier reads plain pipes by itself, but can change their meaning.
  return replaceNodes(ast, (node) => {
    if (isPipeStep(node)) throw located;
    return node;
  });
}

async function parseStandIn(host: Host, standIn: StandIn): Promise<HostNode> {
  try {
    return await host.parse(standIn.text);
  } catch (error) {
    const start = (error as PrettierError).loc?.start;
    if (!start) throw error;
    const { line, column } = standIn.originalPosition({ line: start.line, column: start.column - 1 });
    throw errorAt(error as Error, line, column);
  }
}

function errorAt({ message }: Error, line: number, zeroBasedColumn: number): PrettierError {
  const column = zeroBasedColumn + 1;
  const error = new SyntaxError(`${message.replace(/ \(\d+:\d+\)$/, "")} (${line}:${column})`);
  return Object.assign(error, { loc: { start: { line, column } } });
}
