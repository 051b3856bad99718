// Builds each public workspace into its own dist/, and then all of them into the root's.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { buildForks } from "./build-forks";
import { buildRootPackage } from "./build-root-package";
import { buildRuntimeForNode } from "./build-runtime-for-node";
import { publicWorkspaces } from "./workspaces";
import { writeIfChanged } from "./write-if-changed";

const workspaces = publicWorkspaces();

const projects = workspaces
  .flatMap(({ folder }) => [join(folder, "tsconfig.json"), join(folder, "tsconfig.esm.json")])
  .filter(existsSync);
const tsc = [require.resolve("typescript/bin/tsc"), "--build", ...projects, "entries"];
const { status } = spawnSync(process.execPath, tsc, { stdio: "inherit" });
if (status !== 0) process.exit(status ?? 1);

buildForks();

for (const { folder } of workspaces) {
  writeIfChanged(join(folder, "LICENSE"), readFileSync("LICENSE", "utf8"));
  // The packages are CommonJS, so Node needs telling that this folder is not.
  const esm = join(folder, "dist/esm");
  if (existsSync(esm)) {
    writeIfChanged(
      join(esm, "package.json"),
      JSON.stringify({ type: "module", sideEffects: ["./global.js"] }),
    );
  }
}

buildRootPackage(workspaces);
void buildRuntimeForNode();

const { outputFiles } = buildSync({
  entryPoints: ["packages/runtime/dist/esm/global.js"],
  write: false,
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
});
writeIfChanged("dist/runtime-global.min.js", outputFiles[0].text);
