// Which files are ours to compile.
import { isJsxFile, isScriptFile, isTypeScriptFile } from "@pipe-adverbs/parser/meaning/dialects";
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
