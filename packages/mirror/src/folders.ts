import { dirname, join } from "node:path";

/** Where a copy of the disk under `root` has an absolute path. A drive's letter becomes a folder. */
export const pathUnder = (root: string, path: string): string => join(root, path.replace(/^(\w):/, "$1"));

/** The folder and each one above it, the nearest first. */
export const foldersUpFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
