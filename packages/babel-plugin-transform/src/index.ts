import type { BabelFile, PluginObj } from "@babel/core";
import { declare } from "@babel/helper-plugin-utils";
import { SUPPORTED_BABEL, parsingHooks } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { withDefaults, type Options } from "@pipe-adverbs/parser/meaning";
import { cacheKey } from "./cache-key";
import { compileFile } from "./compile-file";
import { factsUnderBabel, locateFunctionsForMetro } from "./hosts";

/** Caches key on the JSON of a config, which holds the plugin or its hooks. */
const CACHE_KEY = { toJSON: cacheKey };

const plugin = declare<Options>((api, options) => {
  api.assertVersion(SUPPORTED_BABEL);
  // babel-loader's cache goes by the dates of files instead.
  if (typeof __filename === "string") {
    api.cache.using(() => __filename);
    (api as { addExternalDependency?(file: string): void }).addExternalDependency?.(__filename);
  }
  const settings = withDefaults(options);

  function pre(file: BabelFile): void {
    if (compileFile(file, settings, () => factsUnderBabel(file))) locateFunctionsForMetro(file);
  }

  return {
    name: "transform-pipe-adverbs",
    ...parsingHooks(api.version, options),
    // `pre` runs before any plugin's visitor, so none of them meets a pipe, whatever their order.
    pre: Object.assign(pre, CACHE_KEY),
    visitor: {},
  } as PluginObj;
});

export = Object.assign(plugin, CACHE_KEY) as typeof plugin;
