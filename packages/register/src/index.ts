// `node --import pipe-adverbs/register app.ts`
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { hookRequire } from "./require-hooks";
import * as syncHooks from "./sync-hooks";

process.setSourceMapsEnabled(true);

const { registerHooks } = Module as { registerHooks?: (hooks: typeof syncHooks) => void };

if (registerHooks) {
  registerHooks(syncHooks);
} else {
  Module.register("./import-hooks.mjs", pathToFileURL(__filename));
  hookRequire();
}
