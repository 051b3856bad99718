// Takes the place of Prettier's JavaScript and TypeScript parsers. For a file with pipes, the earlier parser
// reads a stand-in text in standard syntax, and tree.ts puts the pipes back into the tree that it gives.
import { isPipeStep, type TopicToken } from "@pipe-adverbs/parser";
import { StandIn, findPipes, replaceNodes } from "@pipe-adverbs/stand-in";
import type { BabelError, HostNode, Pipes } from "@pipe-adverbs/stand-in";
import type { Parser } from "prettier";
import { parsers as babelParsers } from "prettier/plugins/babel";
import { assertAcornCanParse, locateOverflow, standIns } from "./depth";
import { EarlierParser, type Options } from "./earlier-parser";
import { errorAt, type PrettierError } from "./errors";
import { placeInFile, rememberFile } from "./selection";
import { restorePipes } from "./tree";

const ACORN = ["acorn", "espree"];
const JAVASCRIPT = ["babel", "babel-flow", "flow", "meriyah", ...ACORN];
const TYPESCRIPT = ["typescript", "babel-ts"];

export const scriptParsers = Object.fromEntries(
  [...JAVASCRIPT, ...TYPESCRIPT].map((name) => [name, createParser(name)]),
);

function createParser(name: string): Parser<HostNode> {
  const typescript = TYPESCRIPT.includes(name);
  const parser: Parser<HostNode> = {
    // All of these parsers have the same pragmas, and locate nodes in the same way.
    ...babelParsers.babel,
    preprocess: (text, options) =>
      new EarlierParser(name, parser, options).preprocess(text, () => hasPipes(text, typescript, options)),
    async parse(text, options) {
      const earlier = new EarlierParser(name, parser, options);
      let pipes: Pipes | undefined;
      try {
        pipes = pipesIn(text, typescript, options);
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        return parseWithoutPipes(earlier, text, error as BabelError);
      }
      if (!pipes) return earlier.parse(text);
      rememberFile(text, options);
      const standIn = new StandIn(text, pipes, "flat");
      if (ACORN.includes(name)) assertAcornCanParse(standIn);
      return parseWithPipes(earlier, standIn).catch((error) =>
        Promise.reject(locateOverflow(error, standIn)),
      );
    },
  };
  return parser;
}

function pipesIn(text: string, typescript: boolean, options: Options): Pipes | undefined {
  const topicToken = options.pipeTopicToken as TopicToken;
  const { file, range } = placeInFile(text, options);
  return findPipes(file, { typescript, filename: options.filepath, topicToken }, range);
}

/** A script that cannot be read counts as one with pipes, so that the error comes from `parse`. */
export function hasPipes(script: string, typescript: boolean, options: Options): boolean {
  try {
    return pipesIn(script, typescript, options) !== undefined;
  } catch {
    return true;
  }
}

/** For a file that our parser refused. It may only mention `|>`, in syntax that only the earlier parser knows. */
async function parseWithoutPipes(earlier: EarlierParser, text: string, error: BabelError): Promise<HostNode> {
  const located = errorAt(error.message, error.loc);
  const ast = await earlier.parse(text).catch(() => Promise.reject(located));
  // Prettier reads plain pipes by itself, but can change their meaning.
  return replaceNodes(ast, (node) => {
    if (isPipeStep(node)) throw located;
    return node;
  });
}

async function parseWithPipes(earlier: EarlierParser, standIn: StandIn): Promise<HostNode> {
  const ast = await earlier.parse(standIn.text).catch((error: PrettierError) => {
    const start = error.loc?.start;
    if (!start) throw error;
    throw errorAt(error.message, standIn.originalPosition({ line: start.line, column: start.column - 1 }));
  });
  const restored = restorePipes(ast, standIn);
  standIns.set(restored, standIn);
  return restored;
}
