// Reads the tsconfig.json that applies to a file, without loading TypeScript.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { isFile, readSource } from "./files";

/** The options that change what a file does when it runs. */
export interface EmitOptions {
  alwaysStrict?: boolean;
  emitDecoratorMetadata?: boolean;
  experimentalDecorators?: boolean;
  importsNotUsedAsValues?: string;
  jsx?: string;
  jsxFactory?: string;
  jsxFragmentFactory?: string;
  jsxImportSource?: string;
  moduleDetection?: string;
  preserveValueImports?: boolean;
  strict?: boolean;
  target?: string;
  useDefineForClassFields?: boolean;
  verbatimModuleSyntax?: boolean;
}

export interface Tsconfig {
  path: string;
  /** With those of the files that it extends. */
  options: EmitOptions;
}

const byFolder = new Map<string, Tsconfig | undefined>();

/** The nearest tsconfig.json above `path`. */
export function tsconfigFor(path: string): Tsconfig | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  if (!byFolder.has(folder)) {
    const file = join(folder, "tsconfig.json");
    byFolder.set(folder, isFile(file) ? { path: file, options: optionsIn([file]) } : tsconfigFor(folder));
  }
  return byFolder.get(folder);
}

/** The options of the first file in `chain`. The others extend it. */
function optionsIn(chain: string[]): EmitOptions {
  const { extends: names, compilerOptions } = readJson(chain[0]);
  // A base may be missing from a production install, or not generated yet. The program runs all the same.
  const bases = [names ?? []].flat().map((name) => findBase(name, chain[0]));
  const inherited = bases.map((base) => (base && !chain.includes(base) ? optionsIn([base, ...chain]) : {}));
  return Object.assign({}, ...inherited, compilerOptions);
}

function findBase(name: string, from: string): string | undefined {
  const find = (request: string): string | undefined => {
    try {
      const file = createRequire(from).resolve(request);
      return /\.[cm]?[jt]s$/.test(file) ? undefined : file;
    } catch {
      return undefined;
    }
  };
  const manifest = find(`${name}/package.json`);
  const entry = (manifest && readJson(manifest).tsconfig) ?? "tsconfig.json";
  return find(name) ?? find(`${name}.json`) ?? find(`${name}/${entry}`);
}

const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_LAST_COMMA = /("(?:\\.|[^"\\])*")|,(?=\s*[}\]])/g;

/** Reads JSON that may have comments and trailing commas, or be empty. */
function readJson(file: string): {
  extends?: string | string[];
  compilerOptions?: object;
  tsconfig?: string;
} {
  const json = readSource(file).text.replace(STRING_OR_COMMENT, "$1").replace(STRING_OR_LAST_COMMA, "$1");
  try {
    return JSON.parse(json.trim() || "{}");
  } catch (error) {
    throw new SyntaxError(`${file} is not valid JSON: ${(error as Error).message}`, { cause: error });
  }
}
