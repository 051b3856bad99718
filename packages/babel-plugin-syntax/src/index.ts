import type { BabelFile, GeneratorOptions, PluginObj, types as t } from "@babel/core";
import { declare } from "@babel/helper-plugin-utils";
import type { TopicToken } from "@pipe-adverbs/parser";
import { checkOptions } from "@pipe-adverbs/parser/meaning";
import { makeBlocksVisible } from "./blocks/visible";
import { SUPPORTED_BABEL, type SyntaxOptions } from "./options";
import { parsingHooks, topicTokenIn } from "./parsing";
import { prepareToPrint } from "./printing";
import { makeVisible } from "./visible";

type Generate = (node: t.Node, options: GeneratorOptions) => { code: string };

/** The files in mid-run that have pipes or blocks. */
const topicTokens = new WeakMap<t.File, TopicToken>();

export = declare<SyntaxOptions>((api, options) => {
  api.assertVersion(SUPPORTED_BABEL);
  checkOptions(options, ["topicToken"]);

  return {
    name: "syntax-pipe-adverbs",
    ...parsingHooks(api.version, options),
    visitor: {},

    pre(file: BabelFile): void {
      const { steps, blocks } = makeVisible(file.ast);
      if (!steps && !blocks) return;
      if (blocks) makeBlocksVisible(file.ast);
      topicTokens.set(file.ast, topicTokenIn(file.opts.parserOpts!));
      file.scope.crawl();
    },

    // This hook only changes the tree, and leaves the printing to Babel.
    generatorOverride(file: t.File, { comments }: GeneratorOptions, _code: string, generate: Generate): void {
      const topic = topicTokens.get(file);
      if (!topicTokens.delete(file)) return;
      prepareToPrint(file, topic!, (node) => generate(node, { comments, concise: true }).code);
    },
  } as PluginObj;
});
