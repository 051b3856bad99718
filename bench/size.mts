// Prints the size of each part of the runtime in a bundle, minified and gzipped.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import * as runtime from "pipe-adverbs/runtime";

const NAMES = Object.keys(runtime).filter((name) => name !== "Adverb");

const BUNDLES = {
  ...Object.fromEntries(NAMES.map((name) => [name, `export { ${name} } from "pipe-adverbs/runtime";`])),
  "a compiled loop": 'export { startLoop } from "pipe-adverbs/runtime/internal";',
  // `Adverb` holds the helpers of compiled code, so this leaves nothing out.
  everything: 'export * from "pipe-adverbs/runtime";',
};

console.log("Target: maybe under 200 bytes");
for (const [name, contents] of Object.entries(BUNDLES)) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  console.log(`${name}: ${gzipSync(outputFiles[0].contents, { level: 9 }).length} bytes`);
}
