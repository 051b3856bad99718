// The real files that are linted.
import { cpSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";

export const ROOT = join(__dirname, "../..");

/** Copies each folder into `project` under its index, and gives the files there that match. */
export function copyCorpus(folders: string[], project: string, pattern: RegExp): string[] {
  const files = folders.flatMap((folder, index) => {
    const copy = join(project, String(index));
    cpSync(resolve(folder), copy, { recursive: true, filter: (path) => !path.endsWith(".json") });
    const names = readdirSync(copy, { recursive: true, encoding: "utf8" }).sort();
    return names.filter((name) => pattern.test(name)).map((name) => join(String(index), name));
  });
  if (files.length === 0) throw new Error(`There are no files to lint in ${folders.join(", ")}.`);
  return files;
}

/** At most `count` files, spread evenly. */
export function sample(files: string[], count = files.length): string[] {
  const stride = Math.ceil(files.length / count);
  return files.filter((_, index) => index % stride === 0);
}
