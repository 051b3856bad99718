// The plugin for webpack and Rspack.
import { checkCompilation, type Compilation } from "./declarations/webpack";
import { COMPONENT, NODE_MODULES, SCRIPT, isInstalled } from "./files";
import type { Options } from "./source";

interface Compiler {
  options: { module: { rules: unknown[] } };
  hooks: { afterCompile: { tap(name: string, check: (compilation: Compilation) => void): void } };
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- The manifest is outside `rootDir`.
const { version } = require("../package.json") as { version: string };

function identOf(options: Options): string {
  const text = JSON.stringify({ ...options, exclude: options.exclude?.toString() });
  return `pipe-adverbs-${version}-${Buffer.from(text).toString("base64url")}`;
}

function pipeAdverbs(options: Options = {}) {
  return {
    name: "pipe-adverbs",
    apply(compiler: Compiler): void {
      // Loaders run from last to first, so the last rule is the first to see a file.
      compiler.options.module.rules.push({
        enforce: "pre",
        test: [SCRIPT, COMPONENT],
        exclude: { and: [NODE_MODULES, isInstalled] },
        // Rspack's persistent cache sees an upgrade only through `ident`.
        use: { loader: require.resolve("./loader"), options, ident: identOf(options) },
      });
      compiler.hooks.afterCompile.tap("pipe-adverbs", (compilation) =>
        checkCompilation(compilation, options),
      );
    },
  };
}

export = pipeAdverbs;
