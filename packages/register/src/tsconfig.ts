// Finds the options of TypeScript that apply to a file.
import { readValidJson } from "@pipe-adverbs/disk/json";
import { nearestConfig, readTsconfig } from "@pipe-adverbs/disk/tsconfig";
import { memoized } from "./memoized";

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

const tsconfigAt = memoized((path): Tsconfig => ({
  path,
  options: readTsconfig(path, readValidJson).compilerOptions,
}));

/** The nearest tsconfig.json. */
export const tsconfigIn = memoized((folder): Tsconfig | undefined => {
  const path = nearestConfig(folder);
  return path ? tsconfigAt(path) : undefined;
});
