// Prettier gives a file to the last plugin that has its parser, which is this one. We pass the work on to the
// parser that would have had it otherwise: Prettier's own, or that of a plugin listed before ours.
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Parser, ParserOptions, Plugin } from "prettier";
import { AWAITS_PREPROCESS } from "./prettier";

export type Options = ParserOptions<HostNode>;

/** Prettier's own parsers, and those of some plugins, are functions that load them. */
type ParserOrLoader = Parser | (() => Promise<Parser>);

export class EarlierParser {
  private readonly plugins: Plugin[];
  private readonly parser: ParserOrLoader;

  constructor(
    private readonly name: string,
    ours: Parser,
    private readonly options: Options,
  ) {
    const plugins = options.plugins as Plugin[];
    const ourIndex = plugins.findIndex(({ parsers }) => parsers?.[name] === ours);
    this.plugins = plugins.slice(0, ourIndex);
    this.parser = this.plugins.findLast(({ parsers }) => parsers && name in parsers)!.parsers![name];
  }

  /**
   * Runs the parser's pass over the text. An import sorter's pass would fail on a pipe, or drop an import that
   * only a step uses. So a file with pipes gets only the pass of the plugin that defines its language, without
   * which a Svelte file cannot be parsed.
   */
  preprocess(text: string, hasPipes: () => boolean): string | Promise<string> {
    const definesLanguage = ({ languages }: Plugin) =>
      languages?.some(({ parsers }) => parsers.some((name) => name === this.name));
    const plain: ParserOrLoader | undefined = this.plugins.find(definesLanguage)?.parsers?.[this.name];
    const parser = plain !== this.parser && hasPipes() ? plain : this.parser;
    if (!parser) return text;
    const run = (loaded: Parser) => loaded.preprocess?.(text, this.options) ?? text;
    if (typeof parser !== "function") return this.withoutUs(() => run(parser));
    return AWAITS_PREPROCESS ? this.withoutUs(async () => run(await parser())) : text;
  }

  async parse(text: string): Promise<HostNode> {
    const parser = typeof this.parser === "function" ? await this.parser() : this.parser;
    return this.withoutUs(() => parser.parse(text, this.options));
  }

  /**
   * Hides this plugin during `work`, so that a plugin that also passes work on does not pass it back. The
   * options are changed in place, because parsers leave notes on them for the printer.
   */
  private withoutUs<Result>(work: () => Result): Result {
    const { plugins } = this.options;
    const restore = () => void (this.options.plugins = plugins);
    this.options.plugins = this.plugins;
    let result: Result | undefined;
    try {
      result = work();
      return result instanceof Promise ? (result.finally(restore) as Result) : result;
    } finally {
      if (!(result instanceof Promise)) restore();
    }
  }
}
