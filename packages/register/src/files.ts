// Which files are ours to compile, and how to read them.
import { isJsxFile, isScriptFile, isTypeScriptFile } from "@pipe-adverbs/parser/meaning/dialects";
import { existsSync, readFileSync, statSync, type Stats } from "node:fs";
import { extname, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { memoized } from "./memoized";

/** Whether the name promises neither types nor JSX. */
export const isJavaScriptFile = (file: string): boolean => !isTypeScriptFile(file) && !isJsxFile(file);

const OUR_ROOT = __dirname.replace(/([\\/]dist)?[\\/]packages[\\/]register[\\/]dist$/, "");

/** Our own packages lie outside node_modules in a linked checkout. They cannot compile themselves. */
function isOurOwn(file: string): boolean {
  return /^(packages[\\/][^\\/]+[\\/])?dist[\\/]/.test(relative(OUR_ROOT, file));
}

/** Whether `register` compiles it. A command often has no extension. */
export function isProjectFile(file: string): boolean {
  const isSource = isScriptFile(file) || extname(file) === "";
  return isSource && !file.split(sep).includes("node_modules") && !isOurOwn(file);
}

/** Each import of a file asks about it again. */
export const projectFileAt = memoized((url): string | undefined => {
  const file = url.startsWith("file:") ? fileURLToPath(url) : undefined;
  return file && isProjectFile(file) ? file : undefined;
});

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

/** Reads UTF-8, or UTF-16 with a byte-order mark. The mark is dropped, as editors do not count it. */
export function readSource(file: string): { text: string; isUtf8: boolean } {
  const bytes = readFileSync(file);
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.slice(0, 2).includes("\0")) {
    throw new Error(`${file} seems to be UTF-16 without a byte-order mark, or UTF-32. Save it as UTF-8.`);
  }
  return { text, isUtf8: !encoding };
}
