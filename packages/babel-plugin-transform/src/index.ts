import type { BabelFile, PluginObj } from "@babel/core";
import { declare } from "@babel/helper-plugin-utils";
import { SUPPORTED_BABEL, parsingHooks } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { compileFile } from "./compile-file";
import { withDefaults, type Options } from "./options";

export = declare<Options>((api, options) => {
  api.assertVersion(SUPPORTED_BABEL);
  const settings = withDefaults(options);

  return {
    name: "transform-pipe-adverbs",
    ...parsingHooks(api.version, options),
    // `pre` runs before any plugin's visitor, so none of them meets a pipe, whatever their order.
    pre: (file: BabelFile) => compileFile(file, settings),
    visitor: {},
  } as PluginObj;
});
