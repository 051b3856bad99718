// Takes the place of Prettier's JavaScript and TypeScript parsers, and hands the work on to them.
import type { TopicToken } from "@pipe-adverbs/parser";
import type { Parser, ParserOptions, Plugin } from "prettier";
import { parsers as babelParsers } from "prettier/plugins/babel";
import {
  StandIn,
  findPipes,
  isAboutPipes,
  type BabelError,
  type HostNode,
  type Pipes,
} from "@pipe-adverbs/stand-in";
import { restorePipes } from "./tree";

type Options = ParserOptions<HostNode>;
type PrettierError = Error & { loc?: { start?: { line: number; column: number } } };

export const parsers: Record<string, Parser<HostNode>> = {
  babel: createParser("babel", false),
  "babel-flow": createParser("babel-flow", false),
  flow: createParser("flow", false),
  "babel-ts": createParser("babel-ts", true),
  typescript: createParser("typescript", true),
};

function createParser(name: string, typescript: boolean): Parser<HostNode> {
  const pipesIn = (text: string, options: Options) =>
    findPipes(text, {
      typescript,
      filename: options.filepath,
      topicToken: options.pipeTopicToken as TopicToken,
    });

  return {
    // All five share their pragmas and their way of locating nodes.
    ...babelParsers.babel,
    async parse(text, options) {
      const host = await hostParser(name, options);
      let pipes: Pipes | undefined;
      try {
        pipes = pipesIn(text, options);
      } catch (error) {
        return parseWithoutPipes(host, text, options, error as BabelError);
      }
      if (!pipes) return host.parse(text, options);
      const standIn = new StandIn(text, pipes);
      const ast = await parseStandIn(host, standIn, options);
      return restorePipes(ast, standIn, options.pipeTopicToken as TopicToken);
    },
  };
}

/** The parser that would have run without this plugin: Prettier's own, or an earlier plugin's. */
async function hostParser(name: string, options: Options): Promise<Parser<HostNode>> {
  const plugins = options.plugins as Plugin[];
  const ours = plugins.findIndex((plugin) => plugin.parsers === parsers);
  const host = plugins.slice(0, ours).findLast((plugin) => plugin.parsers && name in plugin.parsers);
  const parser: Parser | (() => Promise<Parser>) = host!.parsers![name];
  return typeof parser === "function" ? (parser as () => Promise<Parser>)() : parser;
}

/** The file may only mention `|>`, and use syntax that the host knows and our parser does not. */
async function parseWithoutPipes(host: Parser, text: string, options: Options, error: BabelError) {
  const located = errorAt(error, error.loc.line, error.loc.column);
  if (isAboutPipes(error)) throw located;
  try {
    return await host.parse(text, options);
  } catch {
    throw located;
  }
}

async function parseStandIn(host: Parser, standIn: StandIn, options: Options): Promise<HostNode> {
  try {
    return await host.parse(standIn.text, options);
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
