// Reads a tsconfig.json without TypeScript, whose version 7.0 drops `plugins` from the options that it reports.
// A faulty config yields what can be read of it. Its faults are for TypeScript to report.
import { readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { parse } from "jsonc-parser";
import type { CompilerOptions } from "./settings";

export interface Tsconfig {
  /** With those that it inherits. Paths are as they are written. */
  compilerOptions: CompilerOptions;
  /** The config itself, and each that it extends. */
  files: string[];
}

export function readTsconfig(path: string, extenders: string[] = []): Tsconfig {
  if (!isFile(path) || extenders.includes(path)) return { compilerOptions: {}, files: [] };
  const json = readJson(path);
  const bases = [json.extends]
    .flat()
    .flatMap((name) => (typeof name === "string" && findBase(name, dirname(path))) || [])
    .map((base) => readTsconfig(base, [...extenders, path]));
  return {
    compilerOptions: Object.assign({}, ...bases.map((base) => base.compilerOptions), json.compilerOptions),
    files: [path, ...bases.flatMap(({ files }) => files)],
  };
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

const readJson = (path: string): Record<string, unknown> =>
  parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")) ?? {};

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
