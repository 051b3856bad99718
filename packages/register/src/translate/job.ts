import type { ModuleFormat } from "@pipe-adverbs/parser/meaning";
import type { Tsconfig } from "../tsconfig";

/** All that the translation of a file depends on. */
export interface Job {
  text: string;
  file: string;
  /** What the file's extension or package says. Failing both, its syntax decides. */
  declaredFormat: ModuleFormat | undefined;
  /** Asks for CommonJS even from an ES module. */
  forcesCommonJs: boolean;
  /** The path of a Babel config that lists the plugin, for those who need its options or other plugins. */
  babelConfig: string | undefined;
  tsconfig: Tsconfig | undefined;
  /** Whose counters will measure the code: V8's, or those that Istanbul writes into it. */
  coverage: "v8" | "istanbul" | undefined;
}

export interface Formats {
  /** How the code is to run. */
  format: ModuleFormat;
  /** How the file would run if nothing forced CommonJS. */
  ownFormat: ModuleFormat;
}

export interface Translation extends Formats {
  /** It ends in its source map, unless it is the text itself. */
  source: string;
}

export interface Provenance {
  /** Whether the result depends on other files too, as under `emitDecoratorMetadata`. */
  hasReadDisk?: boolean;
}

export interface MappedCode {
  code: string;
  /** Missing if the code is the text of the file. */
  map?: { names: string[]; mappings: string } | null;
}

/** A file's text without its pipes, and how the file is to run. */
export interface Unpiped extends MappedCode, Formats {
  /** Whether it is written as a module. CommonJS may be, since its `import` and `export` get converted. */
  isModule: boolean;
}
