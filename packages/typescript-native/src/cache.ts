// The folder in which a command keeps its mirrors between runs. Whatever is kept there is found by a hash of
// all that it was made from. It is not in node_modules, since TypeScript takes any file below that for a library.
import { hash } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isPrivateFolder } from "@pipe-adverbs/disk/cache-folder";
import type { Command } from "./command";

export const digest = (...parts: unknown[]): string => digestOfBytes(JSON.stringify(parts));

export const digestOfBytes = (bytes: Buffer | string): string => hash("sha256", bytes, "hex").slice(0, 24);

export class Cache {
  /** The folder is dropped afterwards unless this is set, so that it exists only for projects with pipes. */
  hasPipes = false;

  private constructor(readonly folder: string) {}

  static exists(command: Command): boolean {
    return fs.existsSync(folderFor(command));
  }

  static async use<Result>(command: Command, run: (cache: Cache) => Promise<Result>): Promise<Result> {
    const lasting = folderFor(command);
    const isOurs = claim(lasting);
    const cache = new Cache(isOurs ? lasting : fs.mkdtempSync(`${ROOT}-`));
    fs.writeFileSync(join(cache.folder, "project"), process.cwd());
    // Keeps TypeScript from finding a package.json above the mirrors.
    fs.writeFileSync(join(cache.folder, "package.json"), "{}");
    try {
      return await run(cache);
    } finally {
      fs.rmSync(isOurs && cache.hasPipes ? join(lasting, "lock") : cache.folder, {
        recursive: true,
        force: true,
      });
    }
  }
}

const ROOT = join(fs.realpathSync.native(tmpdir()), `pipe-tsc-${process.getuid?.() ?? "cache"}`);

function folderFor({ flags, operands, options }: Command): string {
  return join(ROOT, digest(process.cwd(), flags, operands, options.project, options.build, options.watch));
}

/** Gives false if another process is at work in `folder`, or if that is no safe place. */
function claim(folder: string): boolean {
  fs.mkdirSync(ROOT, { recursive: true, mode: 0o700 });
  // What is kept here becomes the project's JavaScript, so nobody else may be able to write it.
  if (!isPrivateFolder(ROOT)) return false;
  if (fs.mkdirSync(folder, { recursive: true })) removeOrphans();
  const lock = join(folder, "lock");
  const holder = readIfExists(lock);
  if (holder && !isRunning(Number(holder))) fs.rmSync(lock, { force: true });
  try {
    fs.writeFileSync(lock, String(process.pid), { flag: "wx" });
    return true;
  } catch {
    return false;
  }
}

function isRunning(pid: number): boolean {
  try {
    // In a container, each run may have the number of the one before.
    return pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Removes the folders of projects that are gone. */
function removeOrphans(): void {
  for (const name of fs.readdirSync(ROOT)) {
    const project = readIfExists(join(ROOT, name, "project"))?.toString();
    if (project && !fs.existsSync(project))
      fs.rmSync(join(ROOT, name), { recursive: true, force: true, maxRetries: 3 });
  }
}

export function readIfExists(path: string): Buffer | undefined {
  try {
    return fs.readFileSync(path);
  } catch (error) {
    if (/^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code!)) return undefined;
    throw error;
  }
}

/** What one run leaves for the next. It is off the disk meanwhile, so a run that is cut short leaves nothing. */
export class Memory {
  private readonly before: Record<string, unknown>;
  private readonly now: Record<string, unknown> = {};

  constructor(private readonly file: string) {
    this.before = JSON.parse(readIfExists(file)?.toString() ?? "{}");
    fs.rmSync(file, { force: true });
  }

  /** What the last run kept under `key`. */
  recall<Value>(key: string): Value | undefined {
    return this.before[key] as Value | undefined;
  }

  keep<Value>(key: string, value: Value): Value {
    return (this.now[key] = value);
  }

  /** `key` must hold all that `compute` depends on. */
  memo<Value extends object>(key: string, compute: () => Value): Value {
    return this.keep(key, (this.now[key] as Value | undefined) ?? this.recall<Value>(key) ?? compute());
  }

  save(): void {
    fs.writeFileSync(`${this.file}.new`, JSON.stringify(this.now));
    fs.renameSync(`${this.file}.new`, this.file);
  }
}
