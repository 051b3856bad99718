// Reads a tsconfig.json without TypeScript, whose version 7.0 drops `plugins` from the options that it reports.
// A faulty config yields what can be read of it. Its faults are for TypeScript to report.
import { readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type * as jsonc from "jsonc-parser";
import type { CompilerOptions } from "./settings";

export const FOLDER_OPTIONS = ["rootDir", "outDir", "declarationDir"] as const;

export interface Tsconfig {
  /** With those that it inherits. The folders of `FOLDER_OPTIONS` are absolute. */
  compilerOptions: CompilerOptions;
  /** The config itself, and each that it extends. */
  files: string[];
  /** The configs of the projects that it references. */
  references: string[];
}

export function readTsconfig(path: string, extenders: string[] = []): Tsconfig {
  if (!isFile(path) || extenders.includes(path)) return { compilerOptions: {}, files: [], references: [] };
  const json = readJson(path);
  const bases = [json.extends]
    .flat()
    .flatMap((name) => (typeof name === "string" && findBase(name, dirname(path))) || [])
    .map((base) => readTsconfig(base, [...extenders, path]));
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

function findBase(name: string, folder: string): string | undefined {
  if (isAbsolute(name) || /^\.\.?[\\/]/.test(name)) {
    return [name, `${name}.json`].map((file) => resolve(folder, file)).find(isFile);
  }
  const inPackage = (specifier: string): string | undefined => {
    try {
      const file = require.resolve(specifier, { paths: [folder] });
      return file.endsWith(".json") ? file : undefined;
    } catch {
      return undefined;
    }
  };
  const manifest = inPackage(`${name}/package.json`);
  const named = manifest && readJson(manifest).tsconfig;
  if (typeof named === "string") return resolve(dirname(manifest!), named);
  return inPackage(name) ?? inPackage(`${name}.json`) ?? inPackage(`${name}/tsconfig.json`);
}

/** Takes comments, trailing commas and mistakes. */
export function readJson<Json = Record<string, unknown>>(path: string): Json {
  const text = readFileSync(path, "utf8").replace(/^\uFEFF/, "");
  try {
    return JSON.parse(text) ?? {};
  } catch {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and seldom needed
    return (require("jsonc-parser") as typeof jsonc).parse(text) ?? {};
  }
}

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
