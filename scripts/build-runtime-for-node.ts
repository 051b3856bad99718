// Node takes about a millisecond to load an ES module, and more under hooks, so it gets the runtime in one file.
// Bundlers keep the many small ones, which they shake better: in package.json, "module" comes before "node".
// esbuild would turn each `const` into a `var`, and the loops are quick only because V8 folds those constants.
import { join } from "node:path";
import { rollup } from "rollup";
import { writeIfChanged } from "./write-if-changed";

const SOURCE = "packages/runtime/dist/esm";

export async function buildRuntimeForNode(): Promise<void> {
  const bundle = await rollup({
    input: {
      contexts: `${SOURCE}/contexts/index.js`,
      runtime: `${SOURCE}/index.js`,
      "runtime-ejected": `${SOURCE}/ejected.js`,
      "runtime-global": `${SOURCE}/global.js`,
      "runtime-internal": `${SOURCE}/internal.js`,
    },
    treeshake: false,
  });
  const { output } = await bundle.generate({
    entryFileNames: "[name].node.mjs",
    chunkFileNames: "[name].node.mjs",
    // The entries share their code, so an adverb is the same object through each of them.
    manualChunks: (id, { getModuleInfo }) => (getModuleInfo(id)!.isEntry ? undefined : "runtime-shared"),
    minifyInternalExports: false,
  });
  for (const file of output)
    if (file.type === "chunk") writeIfChanged(join("dist", file.fileName), file.code);
}
