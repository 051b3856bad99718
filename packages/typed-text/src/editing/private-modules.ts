// The modules that only the typed text may use.
import { posix } from "node:path";
import { HELPERS, RUNTIME } from "../modules";

/** The `dist` that holds a module, without the way to its package, which differs behind a symbolic link. */
const folderOf = (path: string): string =>
  path.replace(/^.*node_modules\/|(?<=\/dist\/)(?!.*\/dist\/).*/g, "");
const HELPER_FOLDER = folderOf(HELPERS);
const PRIVATE = [HELPER_FOLDER, folderOf(RUNTIME), "pipe-adverbs/runtime/internal/"];

export const isHelperFile = (fileName: string): boolean => fileName.includes(HELPER_FOLDER);

/** Whether `specifier` reaches past our public entries. */
export function isPrivateModule(specifier: string, importer: string): boolean {
  const path = specifier.startsWith(".") ? posix.join(posix.dirname(importer), specifier) : specifier;
  return PRIVATE.some((folder) => `${path}/`.includes(folder));
}
