// What a project file's requests mean, beyond what Node would find.
import { join } from "node:path";
import { isFile } from "./files";

/** The build renames this in the root package. */
const DEFAULT_RUNTIME = "@pipe-adverbs/runtime";
const RUNTIME = /^@?pipe-adverbs\/runtime(?=\/|$)/;

const EXTENSIONS = [".js", ".json", ".node", ".ts", ".tsx", ".jsx"];

/** The name to resolve from here. Compiled code imports the runtime, which the project need not have installed. */
export function ownRuntime(specifier: string): string | undefined {
  return RUNTIME.test(specifier) ? specifier.replace(RUNTIME, DEFAULT_RUNTIME) : undefined;
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** TypeScript lets `./a.js` and `./a` stand for `./a.ts`. A file that Node would find comes first. */
export function fileAt(path: string): string | undefined {
  const indexes = isFile(join(path, "package.json")) ? [] : [join(path, "index")];
  const candidates = [
    path,
    path.replace(/\.([cm]?)js$/, ".$1ts"),
    path.replace(/\.jsx?$/, ".tsx"),
    ...[path, ...indexes].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)),
  ];
  return candidates.find(isFile);
}
