// The plugin for webpack and Rspack.
import { COMPONENT, INSTALLED, SCRIPT, type Options } from "./source";

interface Compiler {
  options: { module: { rules: unknown[] } };
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- It lies outside the sources.
const { version } = require("../package.json") as { version: string };

const identOf = (options: Options): string =>
  `pipe-adverbs-${version}-${Buffer.from(JSON.stringify(options)).toString("base64url")}`;

function pipeAdverbs(options: Options = {}) {
  return {
    name: "pipe-adverbs",
    apply(compiler: Compiler): void {
      // Loaders run from last to first.
      compiler.options.module.rules.push({
        enforce: "pre",
        test: [SCRIPT, COMPONENT],
        exclude: INSTALLED,
        // Rspack's persistent cache sees an upgrade only through `ident`.
        use: { loader: require.resolve("./loader"), options, ident: identOf(options) },
      });
    },
  };
}

export = pipeAdverbs;
