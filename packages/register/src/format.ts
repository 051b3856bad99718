import { findAbove, readSource } from "./files";

export type Format = "module" | "commonjs";

/** The format that a file's extension or package gives it. Failing both, its syntax decides. */
export function declaredFormat(file: string): Format | undefined {
  if (/\.m[jt]s$/.test(file)) return "module";
  if (/\.c[jt]s$/.test(file)) return "commonjs";
  const manifest = findAbove(file, "package.json");
  return manifest && JSON.parse(readSource(manifest).text).type === "module" ? "module" : undefined;
}
