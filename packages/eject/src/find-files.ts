// Finds the source files at the paths that the user named.
import { closeSync, openSync, readSync, readdirSync, realpathSync, statSync } from "node:fs";
import { extname, join, relative, sep } from "node:path";
import { isComponentFile, mayHoldPipes } from "@pipe-adverbs/parser/meaning/dialects";
import { faultOf } from "./faults";

const SHEBANG = /^#!.*\b(node|bun|tsx)\b/;

/** These folders hold other people's code. */
const SKIPPED = new Set(["node_modules", ".git", ".yarn"]);

export interface FoundFiles {
  files: string[];
  /** What was passed over, where that may surprise. */
  notes: string[];
  faults: string[];
}

export function findFiles(paths: string[]): FoundFiles {
  /** By real path, so that a file that is reached twice is ejected once. */
  const files = new Map<string, string>();
  const links: string[] = [];
  const notes: string[] = [];
  const faults: string[] = [];

  function attempt(path: string, add: (path: string) => void): void {
    try {
      add(path);
    } catch (error) {
      faults.push(faultOf(path, error));
    }
  }

  function addIfSource(file: string): boolean {
    if (!isSource(file)) return false;
    const real = realpathSync(file);
    if (!files.has(real)) files.set(real, file);
    return true;
  }

  function addFolder(folder: string): void {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries.filter(({ name }) => !SKIPPED.has(name))) {
      const path = join(folder, entry.name);
      if (entry.isSymbolicLink()) links.push(path);
      else if (entry.isDirectory()) attempt(path, addFolder);
      else if (entry.isFile()) attempt(path, addIfSource);
    }
  }

  function addNamed(path: string): void {
    const stats = statSync(path);
    if (relative(".", path).split(sep).includes("node_modules")) notes.push(`Skipped ${path}: node_modules.`);
    else if (stats.isDirectory()) addFolder(path);
    else if (!stats.isFile() || !addIfSource(path)) {
      faults.push(`${path}: This is not a JavaScript, TypeScript, Vue or Svelte file.`);
    }
  }

  for (const path of paths) attempt(path, addNamed);
  for (const link of links.filter((link) => leadsElsewhere(link, paths))) {
    notes.push(`Skipped ${link}: it is a link. Name it to eject what it leads to.`);
  }
  return { files: [...files.values()], notes, faults };
}

function hasSourceName(file: string): boolean {
  return mayHoldPipes(file) || isComponentFile(extname(file));
}

export function isSource(file: string): boolean {
  if (extname(file) !== "") return hasSourceName(file);
  const descriptor = openSync(file, "r");
  try {
    const start = Buffer.alloc(200);
    return SHEBANG.test(start.toString("utf8", 0, readSync(descriptor, start)));
  } finally {
    closeSync(descriptor);
  }
}

/** Whether a link leads to a folder or a source file that lies under none of `paths`. */
function leadsElsewhere(link: string, paths: string[]): boolean {
  try {
    const target = realpathSync(link) + sep;
    const isCovered = paths.some((path) => target.startsWith(realpathSync(path) + sep));
    return !isCovered && (statSync(link).isDirectory() || hasSourceName(link));
  } catch {
    // The link leads nowhere.
    return false;
  }
}
