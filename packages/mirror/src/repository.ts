// Gives the copy a repository of its own. Many tools honour .gitignore only beside one, and some ask git what has
// changed. With a link to the real one, a `git add` would stage the copy's text there.
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isFile, readText } from "@pipe-adverbs/disk/files";

const SHARED_BY_WORKTREES = /^(refs|packed-refs|reftable|info|shallow)$/;
const OWN = /^(HEAD|index|sharedindex\..*)$/;

export function copyRepository(dotGit: string, copy: string): void {
  // A worktree or a submodule has a file that names its folder.
  const own = folderNamedIn(dotGit) ?? dotGit;
  const common = folderNamedIn(join(own, "commondir")) ?? own;
  mkdirSync(join(copy, "objects/info"), { recursive: true });
  // Git reads the objects of an alternate, and never writes there.
  writeFileSync(join(copy, "objects/info/alternates"), `${join(common, "objects")}\n`);
  try {
    copyMatches(common, SHARED_BY_WORKTREES, copy);
    copyMatches(own, OWN, copy);
    const config = join(common, "config");
    if (existsSync(config)) {
      writeFileSync(join(copy, "config"), readText(config).replace(/^\s*(worktree|bare)\s*=.*$/gm, ""));
    }
  } catch {
    // The repository is damaged or closed to us. A tool that needs more than the folder will say so.
  }
}

function folderNamedIn(file: string): string | undefined {
  if (!isFile(file)) return undefined;
  const name = readText(file).replace(/^gitdir:/, "");
  return resolve(dirname(file), name.trim());
}

function copyMatches(folder: string, pattern: RegExp, copy: string): void {
  for (const name of readdirSync(folder).filter((name) => pattern.test(name))) {
    cpSync(join(folder, name), join(copy, name), { recursive: true, dereference: true });
  }
}
