// A view of the whole disk in which a few files have other text. The folders above those files are made anew,
// and hold links to all else.
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";

/** Where a copy under `root` has an absolute path. A drive's letter becomes a folder. */
export const pathUnder = (root: string, path: string): string => join(root, path.replace(/^(\w):/, "$1"));

/** Undoes `pathUnder` for each path in a text from `tsc`. */
export function withoutRoot(root: string, text: string): string {
  const written = root.replaceAll(sep, "/");
  if (sep === "/") return text.replaceAll(written, "");
  return text.replaceAll(`${written}/`, "\0").replace(/\0(\w)/g, "$1:");
}

/** Calls `use` with the root of the view, which lasts until that has ended. */
export async function withOverlay<Result>(
  texts: Map<string, string>,
  use: (root: string) => Promise<Result>,
): Promise<Result> {
  const root = mkdtempSync(join(realpathSync.native(tmpdir()), "pipe-tsc-overlay-"));
  try {
    const folders = new Set([...texts.keys()].flatMap(foldersAbove));
    for (const folder of folders) {
      mkdirSync(pathUnder(root, folder), { recursive: true });
      for (const path of entriesOf(folder).filter((path) => !folders.has(path))) {
        if (texts.has(path)) writeFileSync(pathUnder(root, path), texts.get(path)!);
        else symlinkSync(path, pathUnder(root, path), "junction");
      }
    }
    return await use(root);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

const foldersAbove = (path: string): string[] =>
  dirname(path) === path ? [] : [...foldersAbove(dirname(path)), dirname(path)];

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    // A folder far above the project need not be ours to list.
    return [];
  }
}
