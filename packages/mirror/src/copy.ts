// The copy on the disk: it is written, asked what a tool changed, and removed.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { foldersUpFrom, isFolder, pathUnder } from "@pipe-adverbs/disk/files";
import { COPY_PREFIX, isCache, type Entry, type Plan } from "./plan";
import { isPackageTable, relocatePackages } from "./plug-n-play";
import { copyRepository } from "./repository";

/** Tools keep their own files in the hidden folders of node_modules, and nobody expects those to last. */
const TOOL_STATE = /[\\/]node_modules[\\/]\./;

/** `copyFileSync` makes ext4 flush each file, which is then far slower to remove. So only large files use it. */
const LARGE_BYTES = 4 * 2 ** 20;

export class Copy {
  /** Stands for the root of the disk. Only the user can enter it. */
  readonly folder = fs.mkdtempSync(join(fs.realpathSync.native(tmpdir()), COPY_PREFIX));
  /** By the user's path, how each entry stood before the tool ran. */
  private readonly stamps = new Map<string, string | undefined>();
  private readonly folders: string[] = [];

  write(plan: Plan, texts: Map<string, string>): void {
    for (const [path, entry] of plan) {
      if (entry.kind !== "folder") continue;
      fs.mkdirSync(this.pathOf(path), { recursive: true });
      this.folders.push(path);
    }
    for (const [path, entry] of plan) this.writeEntry(path, entry, plan, texts.get(path));
    for (const [path, entry] of plan) {
      if (entry.kind === "file" && isPackageTable(path)) relocatePackages(this.pathOf(path));
      this.stamps.set(path, this.stampOf(path));
    }
  }

  /** The user's paths of all that was changed, removed or made, apart from caches. */
  changes(): string[] {
    const changed = [...this.stamps].filter(([path, stamp]) => stamp !== this.stampOf(path));
    const made = this.folders
      .flatMap((folder) => namesIn(this.pathOf(folder)).map((name) => join(folder, name)))
      .filter((path) => !this.stamps.has(path) && !isCache(path));
    return [...changed.map(([path]) => path), ...made].filter((path) => !TOOL_STATE.test(path)).sort();
  }

  remove(): void {
    const remove = () => fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    try {
      remove();
    } catch {
      unlock(this.folder);
      remove();
    }
  }

  private pathOf(path: string): string {
    return pathUnder(this.folder, path);
  }

  private writeEntry(path: string, entry: Entry, plan: Plan, text: string | undefined): void {
    const copy = this.pathOf(path);
    if (entry.kind === "file") copyFile(path, copy, text);
    if (entry.kind === "repository") copyRepository(path, copy);
    if (entry.kind === "link") {
      const { target } = entry;
      const isCopied = target !== path && isInPlan(target, plan);
      link(isCopied ? this.pathOf(target) : target, copy, target);
    }
  }

  private stampOf(path: string): string | undefined {
    try {
      const stats = fs.lstatSync(this.pathOf(path));
      return stats.isDirectory() ? "folder" : [stats.mode, stats.size, stats.mtimeMs].join();
    } catch {
      return undefined;
    }
  }
}

/** Whether the copy has the path, or has a folder of its own where a tool would make it. */
function isInPlan(path: string, plan: Plan): boolean {
  const entry = plan.get(foldersUpFrom(path).find((each) => plan.has(each)) ?? dirname(path));
  return entry !== undefined && entry.kind !== "link";
}

function copyFile(file: string, copy: string, text: string | undefined): void {
  try {
    const { mode, size, atime, mtime } = fs.statSync(file);
    if (text === undefined && size > LARGE_BYTES) fs.copyFileSync(file, copy, fs.constants.COPYFILE_FICLONE);
    else fs.writeFileSync(copy, text ?? fs.readFileSync(file), { flag: "wx" });
    fs.chmodSync(copy, mode);
    // With its old time, even a change in the clock's first tick shows.
    fs.utimesSync(copy, atime, mtime);
  } catch (error) {
    // A file that has just gone, or that is closed to us, is the same to the tool.
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EACCES") fs.writeFileSync(copy, "", { mode: 0 });
    else if (code !== "ENOENT") throw error;
  }
}

function link(target: string, path: string, realTarget: string): void {
  if (process.platform !== "win32") return fs.symlinkSync(target, path);
  if (isFolder(realTarget)) return fs.symlinkSync(target, path, "junction");
  try {
    fs.symlinkSync(target, path, "file");
  } catch {
    // Windows lets few users link to a file. What is linked is no source, so the copy does without it.
  }
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

/** A tool may have left folders that cannot be emptied. It follows no link. */
function unlock(folder: string): void {
  fs.chmodSync(folder, 0o700);
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) unlock(join(folder, entry.name));
  }
}
