// What a project file's requests mean, beyond what Node would find.
import { isFile } from "@pipe-adverbs/disk/files";
import { isScriptFile, isTypeScriptFile } from "@pipe-adverbs/parser/meaning/dialects";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

/** The build renames this in the root package. */
const DEFAULT_RUNTIME = "@pipe-adverbs/runtime";
const RUNTIME = /^@?pipe-adverbs\/runtime(?=\/|$)/;

/** The name to resolve from here. Compiled code imports the runtime, which the project need not have installed. */
export function ownRuntime(specifier: string): string | undefined {
  return RUNTIME.test(specifier) ? specifier.replace(RUNTIME, DEFAULT_RUNTIME) : undefined;
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** The path that `require(specifier)` means in `importer`. Gives nothing where Node is to decide. */
export function redirect(
  specifier: string,
  importer: string,
  folders = [dirname(importer)],
): string | undefined {
  const runtime = ownRuntime(specifier);
  if (runtime) return createRequire(__filename).resolve(runtime);
  if (!isRelative(specifier) || !Array.isArray(folders)) return undefined;
  // `./a/` and `.` can only be folders.
  const suffix = /(^|\/)\.{0,2}$/.test(specifier) ? "/" : "";
  for (const folder of folders) {
    const path = resolve(folder, specifier) + suffix;
    const found = fileAt(path, importer) ?? (isFile(join(path, "package.json")) ? path : undefined);
    if (found) return found;
  }
  return undefined;
}

/**
 * The file that `importer` means by `path`, where `./a.js` and `./a` may stand for `./a.ts`.
 * From TypeScript, the file whose types `tsc` reads comes first. From JavaScript, the one that Node would find does.
 */
export function fileAt(path: string, importer: string): string | undefined {
  const stems = isFile(join(path, "package.json")) ? [path] : [path, join(path, "index")];
  const endingIn = (...extensions: string[]) => stems.flatMap((stem) => extensions.map((end) => stem + end));
  const sources = [
    path.replace(/\.([cm]?)js$/, ".$1ts"),
    path.replace(/\.jsx?$/, ".tsx"),
    path.replace(/\.jsx$/, ".ts"),
  ].filter((source) => source !== path);
  const forJavaScript = [path, ...sources, ...endingIn(".js", ".json", ".node", ".ts", ".tsx", ".jsx")];
  if (!isTypeScriptFile(importer)) return forJavaScript.find(isFile);
  const named = isScriptFile(path) || path.endsWith(".json") ? [path] : [];
  return [...sources, ...named, ...endingIn(".ts", ".tsx", ".js", ".jsx"), ...forJavaScript].find(isFile);
}
