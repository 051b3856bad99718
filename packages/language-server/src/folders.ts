// Lists and watches folders. We watch even where the editor does: not every editor can, and none says when it starts.
import { lstatSync, readdirSync, watch, type Dirent, type FSWatcher } from "node:fs";
import { basename, dirname, join } from "node:path";
import { FileChangeType } from "vscode-languageserver-protocol";

interface Folder {
  /** Whether the folders inside it are watched too. */
  isDeep: boolean;
  names: Set<string>;
  watcher?: FSWatcher;
}

export class Folders {
  private readonly folders = new Map<string, Folder>();
  private hasWarned = false;

  constructor(private readonly onChange: (path: string, type: FileChangeType) => void) {}

  /** Watches a folder, and gives the files that were not watched before. */
  add(path: string, isDeep: boolean): string[] {
    const known = this.folders.get(path);
    if (known && (known.isDeep || !isDeep)) return [];
    const watcher = known?.watcher ?? this.watch(path);
    const entries = entriesOf(path);
    this.folders.set(path, { isDeep, watcher, names: new Set(entries.map(({ name }) => name)) });
    return entries.flatMap((entry) => {
      if (entry.isDirectory()) return isDeep ? this.enter(join(path, entry.name)) : [];
      return known ? [] : [join(path, entry.name)];
    });
  }

  /** Looks at a path that may have changed, and reports what did. */
  check(path: string): void {
    const parent = this.folders.get(dirname(path));
    if (!parent) return;
    const kind = kindOf(path);
    const wasThere = parent.names.delete(basename(path));
    // A folder of the same name may be a new one, which the old watcher does not see.
    const before = new Set(this.forget(path));
    if (kind) parent.names.add(basename(path));
    const inside = kind === "folder" && parent.isDeep ? this.enter(path) : [];

    const { Created, Changed, Deleted } = FileChangeType;
    if (kind || wasThere) this.onChange(path, !kind ? Deleted : wasThere ? Changed : Created);
    for (const file of inside) this.onChange(file, before.delete(file) ? Changed : Created);
    for (const file of before) this.onChange(file, Deleted);
  }

  /** Leaves out what the wildcards of a tsconfig.json do. Of node_modules we notice only which packages it has. */
  private enter(path: string): string[] {
    const name = basename(path);
    return name.startsWith(".") ? [] : this.add(path, name !== "node_modules");
  }

  /** Stops watching a folder and those inside it, and gives their files. */
  private forget(path: string): string[] {
    const folder = this.folders.get(path);
    if (!folder) return [];
    this.folders.delete(path);
    folder.watcher?.close();
    return [...folder.names]
      .map((name) => join(path, name))
      .flatMap((inner) =>
        this.folders.has(inner) ? this.forget(inner) : folder.isDeep || !kindOf(inner) ? inner : [],
      );
  }

  private watch(path: string): FSWatcher | undefined {
    const warn = (error: NodeJS.ErrnoException): void => {
      if (this.hasWarned || error.code === "ENOENT") return;
      this.hasWarned = true;
      console.error(`Changes on disk may go unnoticed: ${error.message}`);
    };
    try {
      return watch(path, (_, name) => name && this.check(join(path, name))).on("error", warn);
    } catch (error) {
      warn(error as Error);
      return undefined;
    }
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function kindOf(path: string): "file" | "folder" | undefined {
  try {
    return lstatSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}
