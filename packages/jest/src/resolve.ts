// Finds the next transformer where Jest would have found it.
import { createRequire } from "node:module";
import { join } from "node:path";

/** Each of these depends on the next. A project need not see any but the first. */
const WAY_TO_BABEL_JEST = ["jest", "jest-cli", "jest-config", "babel-jest"];

export function resolveTransformer(name: string, rootDir: string): string {
  const request = name.startsWith("<rootDir>") ? join(rootDir, name.slice("<rootDir>".length)) : name;
  const project = join(rootDir, "package.json");
  const path = (name === "babel-jest" && follow(WAY_TO_BABEL_JEST, project)) || follow([request], project);
  if (path) return path;
  throw new Error(
    `pipe-adverbs/jest cannot find the transformer "${name}" from ${rootDir}. ` +
      'Install it, or correct the option "transformer".',
  );
}

function follow(requests: string[], start: string): string | undefined {
  try {
    return requests.reduce((importer, request) => createRequire(importer).resolve(request), start);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}
