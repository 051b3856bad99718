// The parts of the build that tsc cannot do.
import { copyFileSync, readdirSync, writeFileSync, existsSync } from "node:fs";
import { buildSync } from "esbuild";
import { buildForks } from "./build-forks";

buildForks();

for (const name of readdirSync("packages")) {
  copyFileSync("LICENSE", `packages/${name}/LICENSE`);
  // The packages are CommonJS, so Node needs telling that this folder is not.
  const esm = `packages/${name}/dist/esm`;
  if (existsSync(esm)) {
    writeFileSync(`${esm}/package.json`, JSON.stringify({ type: "module", sideEffects: ["./global.js"] }));
  }
}

buildSync({
  entryPoints: ["packages/runtime/dist/esm/global.js"],
  outfile: "dist/runtime-global.min.js",
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
});
