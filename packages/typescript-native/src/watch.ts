// `--watch`. Any event in a watched folder leads to a build, which is shown only if an input has changed.
import { readdirSync, statSync, watch, type FSWatcher } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { buildProjects, type Build } from "./build";
import type { Cache } from "./cache";
import type { Command } from "./command";
import { isError } from "./diagnostics/diagnostic";
import { countOf, Printer } from "./diagnostics/print";
import { projectsOf } from "./projects";
import type { Tsc } from "./tsc";

const CLEAR_SCREEN = "\x1b[2J\x1b[3J\x1b[H";
/** Lets an editor or `git` finish writing. */
const SETTLE_MILLISECONDS = 100;

export async function watchProjects(tsc: Tsc, command: Command, cache: Cache): Promise<never> {
  const { options } = projectsOf(command).at(-1)!;
  const printer = new Printer(options);
  const opening = (message: string): string =>
    (options.preserveWatchOutput ? "" : CLEAR_SCREEN) + printer.status(message);
  const folders = new WatchedFolders();
  try {
    process.stdout.write(opening("Starting compilation in watch mode..."));
    for (let isFirst = true; ; isFirst = false) {
      const build = await buildProjects(tsc, command, cache);
      folders.add(foldersOf(build));
      if (isFirst || build.outcomes.some(({ hasChanged }) => hasChanged)) {
        const head = isFirst ? "" : opening("File change detected. Starting incremental compilation...");
        const errors = countOf(build.diagnostics.filter(isError).length);
        process.stdout.write(
          head + build.report + printer.status(`Found ${errors}. Watching for file changes.`),
        );
      }
      await folders.nextEvent();
    }
  } finally {
    folders.close();
  }
}

/** The folders of the inputs, and those in which a new source may appear. */
function foldersOf({ projects, outcomes }: Build): Set<string> {
  const written = new Set(projects.flatMap(({ options }) => [options.outDir, options.declarationDir]));
  const below = (folder: string): string[] =>
    subfoldersOf(folder)
      .filter((name) => name !== "node_modules" && !name.startsWith(".") && !written.has(join(folder, name)))
      .flatMap((name) => [join(folder, name), ...below(join(folder, name))]);
  const roots = projects.flatMap(({ config }) => (config ? dirname(config) : []));
  return new Set([
    ...roots.flatMap((root) => [root, join(root, "node_modules"), ...below(root)]),
    ...outcomes.flatMap(({ inputs }) => inputs.map(dirname)),
  ]);
}

function subfoldersOf(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? entry.name : [],
    );
  } catch {
    // It has just been removed, or is not ours to read.
    return [];
  }
}

class WatchedFolders {
  private readonly watchers = new Map<string, { identity: string; watcher: FSWatcher }>();
  private hasEvent = false;
  private wake?: () => void;

  add(folders: Set<string>): void {
    for (const folder of folders) {
      // A folder that was removed and made again needs a new watcher.
      const stats = statSync(folder, { throwIfNoEntry: false });
      const identity = `${stats?.ino} ${stats?.birthtimeMs}`;
      if (!stats || this.watchers.get(folder)?.identity === identity) continue;
      this.watchers.get(folder)?.watcher.close();
      this.watchers.set(folder, { identity, watcher: watch(folder, this.notice).on("error", this.notice) });
      // It may have changed since the build read it.
      this.notice();
    }
  }

  async nextEvent(): Promise<void> {
    if (!this.hasEvent) await new Promise<void>((resolve) => (this.wake = resolve));
    await pause(SETTLE_MILLISECONDS);
    this.hasEvent = false;
  }

  close(): void {
    for (const { watcher } of this.watchers.values()) watcher.close();
  }

  private readonly notice = (): void => {
    this.hasEvent = true;
    this.wake?.();
  };
}
