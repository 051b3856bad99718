// The plugin for webpack and Rspack.
import { COMPONENT, INSTALLED, SCRIPT, type Options } from "./source";

interface Compiler {
  options: { module: { rules: unknown[] } };
}

function pipeAdverbs(options: Options = {}) {
  return {
    name: "pipe-adverbs",
    apply(compiler: Compiler): void {
      // Loaders run from last to first.
      compiler.options.module.rules.push({
        enforce: "pre",
        test: [SCRIPT, COMPONENT],
        exclude: INSTALLED,
        loader: require.resolve("./loader"),
        options,
      });
    },
  };
}

export = pipeAdverbs;
