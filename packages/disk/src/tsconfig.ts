// Reads a tsconfig.json without TypeScript, which is slow to load, and whose version 7.0 does not report `plugins`.
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { foldersUpFrom, isFile } from "./files";
import { readJson } from "./json";

export const FOLDER_OPTIONS = ["rootDir", "outDir", "declarationDir"] as const;

/** The `compilerOptions` of a tsconfig.json, as they are written or as TypeScript has read them. */
export interface CompilerOptions {
  experimentalDecorators?: boolean;
  [name: string]: unknown;
}

export interface Tsconfig {
  /** With those that it inherits. The folders of `FOLDER_OPTIONS` are absolute. */
  compilerOptions: CompilerOptions;
  /** The config itself, and each that it extends. */
  files: string[];
  /** The configs of the projects that it references. */
  references: string[];
}

/**
 * A faulty config yields what can be read of it, unless `read` is `readValidJson`. A base that is missing adds
 * nothing: it may be left out of a production install, or not generated yet.
 */
export function readTsconfig(path: string, read = readJson, extenders: string[] = []): Tsconfig {
  if (!isFile(path) || extenders.includes(path)) return { compilerOptions: {}, files: [], references: [] };
  const json = read(path);
  const bases = [json.extends]
    .flat()
    .flatMap((name) => (typeof name === "string" && findBase(name, path)) || [])
    .map((base) => readTsconfig(base, read, [...extenders, path]));
  const own: CompilerOptions = { ...(json.compilerOptions as object) };
  for (const name of FOLDER_OPTIONS) {
    if (typeof own[name] !== "string") continue;
    own[name] = resolve(
      dirname(path),
      own[name].replace("${configDir}", () => dirname(extenders[0] ?? path)),
    );
  }
  const references = Array.isArray(json.references) ? json.references.map((entry) => entry?.path) : [];
  return {
    compilerOptions: Object.assign({}, ...bases.map((base) => base.compilerOptions), own),
    files: [path, ...bases.flatMap(({ files }) => files)],
    references: references.flatMap((name) => (typeof name === "string" ? configAt(dirname(path), name) : [])),
  };
}

/** A project may be named by its config or by its folder. */
export function configAt(from: string, project: string): string {
  const path = resolve(from, project);
  return path.endsWith(".json") || isFile(path) ? path : join(path, "tsconfig.json");
}

/** The tsconfig.json in `folder`, or else the nearest above it. */
export function nearestConfig(folder: string): string | undefined {
  return foldersUpFrom(folder)
    .map((each) => join(each, "tsconfig.json"))
    .find(isFile);
}

function findBase(name: string, extender: string): string | undefined {
  if (isAbsolute(name) || /^\.\.?[\\/]/.test(name)) return fileNamed(resolve(dirname(extender), name));
  const inPackage = (specifier: string): string | undefined => {
    try {
      const file = createRequire(resolve(extender)).resolve(specifier);
      return /\.[cm]?[jt]s$/.test(file) ? undefined : file;
    } catch {
      return undefined;
    }
  };
  const manifest = inPackage(`${name}/package.json`);
  const named = manifest && readJson(manifest).tsconfig;
  if (typeof named === "string") return fileNamed(resolve(dirname(manifest!), named));
  return inPackage(name) ?? inPackage(`${name}.json`) ?? inPackage(`${name}/tsconfig.json`);
}

const fileNamed = (path: string): string | undefined =>
  [path, `${path}.json`, join(path, "tsconfig.json")].find(isFile);
