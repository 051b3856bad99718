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
import { foldersUpFrom, pathUnder } from "@pipe-adverbs/disk/files";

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
    const folders = new Set([...texts.keys()].flatMap((path) => foldersUpFrom(dirname(path))));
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

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    // A folder far above the project need not be ours to list.
    return [];
  }
}
