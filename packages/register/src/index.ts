// `node --import pipe-adverbs/register app.ts`
import Module, { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { warnOfUnmappedCoverage } from "./coverage";
import { hookRequireLoading, hookRequireResolution } from "./require-hooks";

if (process.versions.bun) {
  throw new Error(
    'pipe-adverbs/register is for Node. In Bun, preload a file that has: import pipes from "pipe-adverbs/bun"; Bun.plugin(pipes());',
  );
}

warnOfUnmappedCoverage();
process.setSourceMapsEnabled(true);
hookRequireResolution();

// Earlier releases have `registerHooks` too, but in some an imported file's `require` bypasses it.
const [major, minor] = process.versions.node.split(".").map(Number);

if (major >= 26 || (major === 24 && minor >= 21)) {
  const hooks: object = createRequire(__filename)("./sync-hooks");
  (Module as unknown as { registerHooks(hooks: object): void }).registerHooks(hooks);
  hookRequireLoading({ forcesCommonJs: false });
} else {
  Module.register("./import-hooks.js", pathToFileURL(__filename));
  // Here no hook sees what a required ES module imports.
  hookRequireLoading({ forcesCommonJs: true });
}
