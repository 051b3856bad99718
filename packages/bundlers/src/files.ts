// Which files are ours to compile.
import { realpathSync } from "node:fs";
import { SCRIPT_EXTENSIONS } from "@pipe-adverbs/parser/meaning";

/** The source of a pattern, for the hosts that filter paths by one. */
export const SCRIPT_EXTENSION = `(?:\\${SCRIPT_EXTENSIONS.join("|\\")})`;

export const SCRIPT = new RegExp(`${SCRIPT_EXTENSION}$`);

export const COMPONENT = /\.(?:vue|svelte)$/;

export const NODE_MODULES = /[\\/]node_modules[\\/]/;

/** Installed packages come compiled. A linked one does not, even if the bundler keeps its link in the path. */
export function isInstalled(file: string): boolean {
  try {
    return NODE_MODULES.test(file) && NODE_MODULES.test(realpathSync.native(file));
  } catch {
    // The file is in an archive, or exists only in the bundler's memory.
    return true;
  }
}

/** What esbuild, Rolldown and Bun call a script. They can also be told to take one as text, or to copy it. */
export type ScriptLoader = "js" | "jsx" | "ts" | "tsx";

export const isScriptLoader = (loader: string): loader is ScriptLoader => /^[jt]sx?$/.test(loader);

/** The user's loader for a file. The longest extension wins, so ".raw.js" comes before ".js". */
export function configuredLoader(file: string, loaders: Record<string, string> = {}): string | undefined {
  const extensions = Object.keys(loaders).filter((extension) => extension && file.endsWith(extension));
  return loaders[extensions.sort((a, b) => b.length - a.length)[0]];
}
