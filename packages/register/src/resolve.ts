import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isFile, projectFileAt } from "./files";

const RUNTIME = "@pipe-adverbs/runtime";
const EXTENSIONS = [".js", ".json", ".node", ".ts", ".tsx", ".jsx"];

/** What to ask Node to resolve in place of a project file's request, and from where. */
export interface Request {
  specifier: string;
  parentURL: string | undefined;
}

export function redirect({ specifier, parentURL }: Request, by: "import" | "require"): Request {
  if (!projectFileAt(parentURL)) return { specifier, parentURL };
  // Compiled code imports the runtime, which the project need not have installed under that name.
  if (specifier === RUNTIME || specifier.startsWith(`${RUNTIME}/`)) {
    return by === "import"
      ? { specifier, parentURL: pathToFileURL(__filename).href }
      : { specifier: createRequire(__filename).resolve(specifier), parentURL };
  }
  if (!/^\.\.?(\/|$)/.test(specifier)) return { specifier, parentURL };

  const url = new URL(
    by === "import" ? specifier : specifier.replace(/[%?#]/g, encodeURIComponent),
    parentURL,
  );
  const file = candidates(fileURLToPath(url)).find(isFile);
  if (!file) return { specifier, parentURL };
  return { specifier: by === "import" ? pathToFileURL(file).href + url.search + url.hash : file, parentURL };
}

/** TypeScript lets `./a.js` and `./a` stand for `./a.ts`. A file that Node would find comes first. */
function candidates(path: string): string[] {
  const indexes = isFile(join(path, "package.json")) ? [] : [join(path, "index")];
  return [
    path,
    path.replace(/\.([cm]?)js$/, ".$1ts"),
    path.replace(/\.jsx?$/, ".tsx"),
    ...[path, ...indexes].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)),
  ];
}
