// The transformer. It compiles a file's pipes, and hands the text to the transformer that the project had before.
import { mayNeedCompiling } from "@pipe-adverbs/compile/filter";
import { mayHoldPipes } from "@pipe-adverbs/parser/meaning";
import { cacheKey } from "./cache-key";
import * as lazy from "./lazy";
import { after, NextLoader } from "./next";
import { setupFrom, type JestOptions, type Setup } from "./options";
import type { Transformed, Transformer, TransformOptions } from "./protocol";
import { handOver, loopsOnlyOverArrays } from "./ts-jest/patch";

// Of a module with named exports, Jest would take only the default one.
export = { createTransformer };

function createTransformer(options: JestOptions = {}): Transformer | Promise<Transformer> {
  const setup = setupFrom(options);
  const loader = new NextLoader(setup);
  return after(loader.guess(), () => transformerBefore(loader, setup));
}

function transformerBefore(loader: NextLoader, setup: Setup): Transformer {
  const forNext = (options: TransformOptions): TransformOptions => ({
    ...options,
    transformerConfig: setup.nextOptions,
  });

  /** Gives the text for `next`, and the function that makes its output ready for Jest. */
  function prepare(next: Transformer, source: string, filename: string, options: TransformOptions) {
    const mayHavePipes = mayHoldPipes(filename) && mayNeedCompiling(source);
    const { settings } = setup;
    const compiled =
      mayHavePipes &&
      lazy.compiler().compileForJest(source, filename, options, {
        ...settings,
        optimize: settings.optimize && !loopsOnlyOverArrays(next, forNext(options)),
      });
    const prepared = compiled || { text: source, finish: (output: Transformed) => output };
    handOver(next, forNext(options), filename, { source, code: prepared.text });
    return prepared;
  }

  function process(source: string, filename: string, options: TransformOptions): Transformed {
    const next = loader.loadNow(options.config.rootDir).transformer;
    if (!next.process)
      throw new Error(`Jest needs ${filename} at once, but "${setup.nextName}" has only \`processAsync\`.`);
    const { text, finish } = prepare(next, source, filename, options);
    return finish(next.process(text, filename, forNext(options)));
  }

  return {
    get canInstrument() {
      return loader.current?.transformer.canInstrument;
    },

    getCacheKey(source, filename, options) {
      const { path, transformer: next } = loader.loadNow(options.config.rootDir);
      const nextKey = next.getCacheKey?.(source, filename, forNext(options));
      return cacheKey({ source, filename, options }, setup, path, nextKey);
    },

    async getCacheKeyAsync(source, filename, options) {
      const { path, transformer: next } = await loader.load(options.config.rootDir);
      const method = next.getCacheKeyAsync ? "getCacheKeyAsync" : "getCacheKey";
      const nextKey = await next[method]?.(source, filename, forNext(options));
      return cacheKey({ source, filename, options }, setup, path, nextKey);
    },

    // Where it can, Jest loads even an ES module synchronously if the transformer has this method.
    get process() {
      return loader.current && !loader.current.transformer.process ? undefined : process;
    },

    async processAsync(source, filename, options) {
      const next = (await loader.load(options.config.rootDir)).transformer;
      const { text, finish } = prepare(next, source, filename, options);
      const method = next.processAsync ? "processAsync" : "process";
      return finish(await next[method]!(text, filename, forNext(options)));
    },
  };
}
