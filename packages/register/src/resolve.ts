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
  for (const file of candidatesFor(path, isTypeScriptFile(importer))) if (isFile(file)) return file;
  return undefined;
}

/** It is lazy, since the first is usually the one. */
function* candidatesFor(path: string, isFromTypeScript: boolean): Generator<string> {
  const sources = [
    path.replace(/\.([cm]?)js$/, ".$1ts"),
    path.replace(/\.jsx?$/, ".tsx"),
    path.replace(/\.jsx$/, ".ts"),
  ].filter((source) => source !== path);
  if (isFromTypeScript) {
    yield* sources;
    if (isScriptFile(path) || path.endsWith(".json")) yield path;
    yield* withEndings(path, [".ts", ".tsx", ".js", ".jsx"]);
  }
  yield path;
  yield* sources;
  yield* withEndings(path, [".js", ".json", ".node", ".ts", ".tsx", ".jsx"]);
}

/** A folder that has a package.json is for Node to resolve. */
function* withEndings(path: string, endings: string[]): Generator<string> {
  for (const ending of endings) yield path + ending;
  if (isFile(join(path, "package.json"))) return;
  for (const ending of endings) yield join(path, `index${ending}`);
}
