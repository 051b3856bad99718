// The parser that would have run without this plugin: Prettier's own, or an earlier plugin's.
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Parser, ParserOptions, Plugin } from "prettier";

export type Options = ParserOptions<HostNode>;

export class Host {
  private readonly earlierPlugins: Plugin[];
  /** Prettier's own parsers are functions that load them. */
  private readonly parser: Parser | (() => Promise<Parser>);

  constructor(
    name: string,
    ours: Parser,
    private readonly options: Options,
  ) {
    const plugins = options.plugins as Plugin[];
    const ourIndex = plugins.findIndex(({ parsers }) => parsers?.[name] === ours);
    this.earlierPlugins = plugins.slice(0, ourIndex);
    this.parser = this.earlierPlugins.findLast(({ parsers }) => parsers && name in parsers)!.parsers![name];
  }

  get hasPreprocess(): boolean {
    return "preprocess" in this.parser;
  }

  preprocess(text: string): string | Promise<string> {
    const options = { ...this.options, plugins: this.earlierPlugins };
    return (this.parser as Parser).preprocess?.(text, options) ?? text;
  }

  async parse(text: string): Promise<HostNode> {
    const parser = typeof this.parser === "function" ? await this.parser() : this.parser;
    // A plugin that hands work on as we do must not hand it back. A copy would lose what parsers set.
    const { plugins } = this.options;
    this.options.plugins = this.earlierPlugins;
    try {
      return await parser.parse(text, this.options);
    } finally {
      this.options.plugins = plugins;
    }
  }
}
