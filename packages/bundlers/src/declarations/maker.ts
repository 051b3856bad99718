// Describes a tool that makes declarations. Each host finds the tools in its build, and check.ts judges them.
import { resolve } from "node:path";

/** How a tool takes a file that has pipes. */
export type Reading =
  /** TypeScript parses the source, recovers from each pipe as best it can, and goes on. */
  | "recovers"
  /** The tool gets our output, whose temporaries have no types. */
  | "compiled"
  /** The tool reports a syntax error, which does not say what to do. */
  | "fails";

interface CompilerOptions {
  declaration?: boolean;
  composite?: boolean;
  isolatedDeclarations?: boolean;
}

export interface Maker {
  /** What users call the tool. */
  name: string;
  /** The absolute paths of the files that it starts from. */
  entries: string[];
  /** By default, it is the one nearest to the first entry. */
  tsconfig?: string;
  /** Whether it writes only what the types of the entries need, and not a declaration for each file. */
  bundles: boolean;
  /** Gives undefined if the tool cannot write wrong types under these options. */
  reading(options: CompilerOptions): Reading | undefined;
}

export type Entries = string | (string | { in: string })[] | Record<string, string>;

/** The absolute paths of a bundler's entries, which it may have as a list or by their names. */
export function pathsOf(entries: Entries = [], folder = "."): string[] {
  const list = typeof entries === "string" ? [entries] : Object.values(entries);
  return list.map((entry) => resolve(folder, typeof entry === "string" ? entry : entry.in));
}
