// Prettier formats the scripts of a Vue or Svelte file with the parsers in parsers.ts. But import sorters work
// on the whole component before that, so we take the place of its parser too, only to keep them from pipes.
import { scriptsIn } from "@pipe-adverbs/parser/meaning";
import type { Parser } from "prettier";
import { parsers as htmlParsers } from "prettier/plugins/html";
import { EarlierParser, type Options } from "./earlier-parser";
import { hasPipes } from "./parsers";

/** Prettier reads these fields before it tells a parser of the other plugins, so they cannot be passed on. */
type ParserTraits = Omit<Parser, "parse">;

const SVELTE: ParserTraits = {
  astFormat: "svelte-ast",
  hasPragma: (text) => /^\s*<!--\s*@(?:format|prettier)\b/.test(text),
  locStart: (node) => node.start,
  locEnd: (node) => node.end,
};

export const componentParsers = {
  vue: createParser("vue", htmlParsers.vue),
  svelte: createParser("svelte", SVELTE),
};

function createParser(name: string, traits: ParserTraits): Parser {
  const parser: Parser = {
    ...traits,
    preprocess: (text, options) =>
      new EarlierParser(name, parser, options).preprocess(text, () => scriptsHavePipes(text, options)),
    parse: (text, options) => new EarlierParser(name, parser, options).parse(text),
  };
  return parser;
}

function scriptsHavePipes(component: string, options: Options): boolean {
  return [...scriptsIn(component)].some(({ start, end, lang }) =>
    hasPipes(component.slice(start, end), lang.startsWith("ts"), options),
  );
}
