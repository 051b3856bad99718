// What the plugins for esbuild and Bun share.
import { readFileSync } from "node:fs";
import { INSTALLED, compileSource, type Compiled, type Options } from "./source";

const SCRIPT_LOADERS = ["js", "jsx", "ts", "tsx"] as const;
export type ScriptLoader = (typeof SCRIPT_LOADERS)[number];

/** A host can be told to take a script as text, or to copy it. */
export const isScriptLoader = (loader: string): loader is ScriptLoader =>
  SCRIPT_LOADERS.includes(loader as ScriptLoader);

/** Both ask a plugin to read the file. */
export function compileFile(path: string, options: Options): Compiled | undefined {
  return INSTALLED.test(path) ? undefined : compileSource(readFileSync(path, "utf8"), path, options);
}

export const mapComment = (map: string): string =>
  `//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;
