// Tells a cache which compiler is installed. It is an entry of its own, so that asking loads no compiler.
import { readFileSync } from "node:fs";
import { fingerprintOf } from "@pipe-adverbs/parser/fingerprint";

/**
 * Changes with any change to our own code, and with the version of a package that shapes its output.
 * @param entries A file in each further folder of ours that the host's results depend on.
 * @param manifests The package.json of each further package that they depend on.
 */
export function identifyCompiler(entries: string[], manifests: string[] = []): string {
  const ours = fingerprintOf([
    __filename,
    require.resolve("@pipe-adverbs/babel-plugin-syntax"),
    require.resolve("@pipe-adverbs/babel-plugin-transform"),
    require.resolve("@pipe-adverbs/parser"),
    ...entries,
  ]);
  const theirs = ["@babel/template", "@babel/traverse", "@babel/types", "@jridgewell/sourcemap-codec"].map(
    (name) => require.resolve(`${name}/package.json`),
  );
  return [ours, ...[...theirs, ...manifests].map(versionIn)].join();
}

const versionIn = (manifest: string): string => JSON.parse(readFileSync(manifest, "utf8")).version;
