// Finds the folder that is copied.
import { existsSync, realpathSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, dirname, join, sep } from "node:path";
import { foldersUpFrom, isFile, isFolder } from "@pipe-adverbs/disk/files";
import { readJson } from "@pipe-adverbs/disk/json";

/** Both are real paths. */
export interface Project {
  root: string;
  /** Where the command was given, which is within the root. */
  cwd: string;
}

export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

const SHARED = [homedir(), tmpdir(), "/tmp"].filter(isFolder).map((folder) => realpathSync.native(folder));

/** Whether the folder holds all sorts of things, so that a stray package.json does not make it a project. */
export const isShared = (folder: string): boolean => dirname(folder) === folder || SHARED.includes(folder);

/** The nearest workspace, or else package, or else repository. With none of those, it is the folder itself. */
export function findRoot(cwd: string): string | undefined {
  const all = foldersUpFrom(cwd);
  const installed = all.findIndex((folder) => basename(folder) === "node_modules");
  const folders = installed < 0 ? all : all.slice(0, installed);
  const nearestWith = (name: string) =>
    folders.find((folder) => (folder === cwd || !isShared(folder)) && existsSync(join(folder, name)));
  return (
    folders.find(holdsPackages) ??
    nearestWith("package.json") ??
    (isShared(cwd) ? undefined : (nearestWith(".git") ?? cwd))
  );
}

/** A repository with a package.json at its top is one project, even if it declares no workspaces. */
function holdsPackages(folder: string): boolean {
  const manifest = join(folder, "package.json");
  if (isFile(join(folder, "pnpm-workspace.yaml"))) return true;
  if (!isFile(manifest)) return false;
  return Boolean(readJson(manifest).workspaces) || (!isShared(folder) && existsSync(join(folder, ".git")));
}
