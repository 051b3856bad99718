// Prints the runtime's size in a bundle, minified and gzipped.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const BUNDLES = [
  ["maybe alone", 200, 'export { maybe } from "pipe-adverbs/runtime";'],
  // `Adverb` holds the helpers of compiled code, so this leaves nothing out.
  ["whole runtime", 2500, 'export * from "pipe-adverbs/runtime";'],
] as const;

for (const [name, target, contents] of BUNDLES) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  console.log(
    `${name}: ${gzipSync(outputFiles[0].contents, { level: 9 }).length} bytes (target: under ${target})`,
  );
}
