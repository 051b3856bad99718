// Where a cache may lie. It holds code that will run, so nobody but the user may be able to write there.
import { existsSync, lstatSync, mkdirSync, realpathSync, type Stats } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { foldersUpFrom } from "./files";

const { LOCALAPPDATA, PIPE_ADVERBS_DISABLE_CACHE, XDG_CACHE_HOME } = process.env;

/** Windows has neither such owners nor such modes. It guards the user's LOCALAPPDATA itself. */
const user = process.geteuid?.();

const STICKY = 0o1000;

/** Whether it is the user's, and closed to all others. */
export function isPrivate({ uid, mode }: Stats): boolean {
  return user === undefined || (uid === user && (mode & 0o077) === 0);
}

/** A link to such a folder does not count. */
export function isPrivateFolder(path: string): boolean {
  const stats = lstatSync(path);
  return stats.isDirectory() && isPrivate(stats);
}

/** Makes our folder if it is missing. Gives nothing if the cache is turned off, or has no safe place. */
export function cacheFolder(): string | undefined {
  if (PIPE_ADVERBS_DISABLE_CACHE && !/^(0|false)$/.test(PIPE_ADVERBS_DISABLE_CACHE)) return undefined;
  try {
    const caches = folderOfAllCaches();
    // Under `sudo`, the home may be another user's, and must not get a folder that they cannot use.
    if (!caches || !isAbsolute(caches) || !isGuarded(nearestExisting(caches))) return undefined;
    makeFolder(join(caches, "pipe-adverbs"));
    const parent = realpathSync.native(caches);
    const folder = join(parent, "pipe-adverbs");
    return isGuarded(parent) && isPrivateFolder(folder) ? folder : undefined;
  } catch {
    return undefined;
  }
}

function folderOfAllCaches(): string | undefined {
  if (process.platform === "win32") return LOCALAPPDATA;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

/** With the option `recursive`, Node tries for ever where a file system refuses as /proc does. */
function makeFolder(path: string): void {
  for (const folder of foldersUpFrom(path).reverse()) {
    try {
      if (!existsSync(folder)) mkdirSync(folder, { mode: 0o700 });
    } catch (error) {
      // Another process may have been quicker.
      if (!existsSync(folder)) throw error;
    }
  }
}

function nearestExisting(path: string): string {
  return realpathSync.native(foldersUpFrom(path).find(existsSync) ?? path);
}

/** Whether only the user and root can replace what the user has in this folder, or the folder itself. */
function isGuarded(folder: string): boolean {
  if (user === undefined) return true;
  const { uid, gid, mode } = lstatSync(folder);
  // Many systems give each user a group of their own, with their number, and let it write.
  const othersWrite = mode & (gid === user ? 0o002 : 0o022);
  const isSafe = (uid === user || uid === 0) && (!othersWrite || (mode & STICKY) !== 0);
  return isSafe && (dirname(folder) === folder || isGuarded(dirname(folder)));
}
