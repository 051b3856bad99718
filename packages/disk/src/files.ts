// Finds files, and reads them as editors and TypeScript do.
import { existsSync, readFileSync, statSync, type Stats } from "node:fs";
import { dirname, join } from "node:path";

export const isFile = (path: string): boolean => statsOf(path)?.isFile() ?? false;

export const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() ?? false;

function statsOf(path: string): Stats | undefined {
  try {
    // Most paths that are tried do not exist, and an error is slow to make.
    return existsSync(path) ? statSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** The folder and each one above it, the nearest first. */
export const foldersUpFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];

/** Where a copy of the disk under `root` has an absolute path. A drive's letter becomes a folder. */
export const pathUnder = (root: string, path: string): string => join(root, path.replace(/^(\w):/, "$1"));

/** Only a byte-order mark makes a file UTF-16. */
export function encodingOf(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
}

/** Drops a byte-order mark, which editors do not count. A byte that makes no sense becomes U+FFFD. */
export const decode = (bytes: Uint8Array): string => new TextDecoder(encodingOf(bytes)).decode(bytes);

export const readText = (file: string): string => decode(readFileSync(file));

/** For a file that is to be compiled. It refuses the encodings that `decode` would garble. */
export function readSource(file: string): { text: string; isUtf8: boolean } {
  const bytes = readFileSync(file);
  const text = decode(bytes);
  if (text.slice(0, 2).includes("\0")) {
    throw new Error(`${file} seems to be UTF-16 without a byte-order mark, or UTF-32. Save it as UTF-8.`);
  }
  return { text, isUtf8: encodingOf(bytes) === "utf-8" };
}
