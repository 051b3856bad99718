// Decides what the copy holds at each path, and writes nothing.
//
// The copy is a view of the whole disk, so that a tool finds what lies above the project as usual. Sources are
// real copies, since tools skip links and write through them. Only what is no source, and slow to copy, is linked.
import { lstatSync, readdirSync, readlinkSync, realpathSync, type Dirent } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { foldersUpFrom, isFile, isFolder } from "@pipe-adverbs/disk/files";
import { IgnoreRules } from "./ignored";
import { isShared, isWithin, type Project } from "./project";

export type Entry =
  | { kind: "folder" }
  /** An ignored file loses its pipes only if it parses, and a file that is not the project's keeps them. */
  | { kind: "file"; role: "source" | "ignored" | "foreign" }
  /** It leads to the copy's own version of `target`, if there is one, and otherwise to the real one. */
  | { kind: "link"; target: string }
  | { kind: "repository" };

/** By the user's path. */
export type Plan = Map<string, Entry>;

export const COPY_PREFIX = "pipe-adverbs-mirror-";

/** A tool must neither trust a cache made from the sources, nor leave one that was made from the copy. */
export const isCache = (path: string): boolean =>
  /\.tsbuildinfo$|[\\/]\.eslintcache$|[\\/]node_modules[\\/]\.(cache|tmp|vite(-temp)?)$/.test(path);

/** How much is copied of a folder that holds no sources. The rest of it is linked. */
const ALLOWANCE = { entries: 1000, bytes: 16 * 2 ** 20 };
/** Where a folder has more ignored folders than this, they share that many allowances. */
const ALLOWANCES_PER_FOLDER = 4;

const INSTALLED = /^(node_modules|\.yarn)$/;

/** In node_modules, these hold packages or links to them, which may be the workspace's own. */
const HOLDS_PACKAGES = /^(@.*|\.bin|\.bun|\.deno|\.pnpm|\.store)$/;

export const planCopy = (project: Project): Plan => new Planner(project).plan;

class Planner {
  readonly plan: Plan = new Map();
  /** What links in the project lead to. */
  private readonly targets = new Set<string>();

  constructor(private readonly project: Project) {
    const { root } = project;
    this.addFoldersAbove(root);
    this.addSources(root, IgnoreRules.above(root));
    for (const target of this.targets) {
      if (!this.isElsewhere(target)) continue;
      this.addFoldersAbove(target);
      if (isFolder(target)) this.addIgnored(target);
      else this.addIfAllowed(target, "ignored", { ...ALLOWANCE });
    }
  }

  private addFoldersAbove(path: string): void {
    for (const folder of foldersUpFrom(path).slice(1).reverse()) this.addSurroundings(folder);
  }

  /** A folder above the project. Its files may be configs, which some tools would not take as links. */
  private addSurroundings(folder: string): void {
    if (this.plan.get(folder)?.kind === "folder") return;
    const allowance = { bytes: isShared(folder) ? -1 : ALLOWANCE.bytes };
    for (const [path, entry] of this.open(folder)) {
      if (entry.isFile()) this.addIfAllowed(path, "foreign", allowance);
      else this.addLink(path, entry);
    }
    this.plan.set(folder, { kind: "folder" });
  }

  private addSources(folder: string, outerRules: IgnoreRules): void {
    const entries = this.open(folder);
    const rules = outerRules.entering(folder);
    const allowance = { ...ALLOWANCE };
    const ignoredFolders: string[] = [];
    for (const [path, entry] of entries) {
      const isIgnored = rules.ignores(path, entry.isDirectory());
      if (entry.isFile()) {
        if (isIgnored) this.addIfAllowed(path, "ignored", allowance);
        else this.plan.set(path, { kind: "file", role: "source" });
      } else if (entry.isDirectory()) {
        if (!isIgnored) this.addSources(path, rules);
        else if (isWithin(path, this.project.cwd)) this.addSources(path, IgnoreRules.of(path, []));
        else ignoredFolders.push(path);
      } else {
        this.targets.add(this.addLink(path, entry));
      }
    }
    const share = Math.min(1, ALLOWANCES_PER_FOLDER / ignoredFolders.length);
    for (const path of ignoredFolders) this.addIgnored(path, share);
  }

  /** Checkers need small generated folders, such as .svelte-kit. It copies the shallowest folders first. */
  private addIgnored(top: string, share = 1): void {
    const allowance = { entries: ALLOWANCE.entries * share, bytes: ALLOWANCE.bytes * share };
    const folders = [top];
    for (const folder of folders) {
      const listing = allowance.entries > 0 ? listingOf(folder) : undefined;
      if (!listing || listing.length > allowance.entries) {
        if (!this.plan.has(folder)) this.plan.set(folder, { kind: "link", target: folder });
        continue;
      }
      allowance.entries -= listing.length;
      for (const [path, entry] of this.open(folder, listing)) {
        if (entry.isDirectory()) folders.push(path);
        else if (entry.isFile()) this.addIfAllowed(path, "ignored", allowance);
        else this.addLink(path, entry);
      }
    }
  }

  /** Each package gets a link of its own, so that those of the workspace can lead to their copies. */
  private addPackages(folder: string): void {
    for (const [path, entry] of this.open(folder)) {
      if (HOLDS_PACKAGES.test(entry.name) && isFolder(path)) this.addPackages(path);
      else if (entry.name.startsWith(".") && entry.isDirectory()) this.addIgnored(path);
      else if (entry.isFile()) this.plan.set(path, { kind: "file", role: "foreign" });
      else this.addLink(path, entry);
    }
  }

  /** Adds a folder, and those of its entries that are treated alike everywhere. Gives the others. */
  private open(folder: string, listing = listingOf(folder)): [path: string, entry: Dirent][] {
    this.plan.set(folder, listing ? { kind: "folder" } : { kind: "link", target: folder });
    const others: [string, Dirent][] = [];
    for (const entry of listing ?? []) {
      const path = join(folder, entry.name);
      const isOtherCopy = entry.name.startsWith(COPY_PREFIX) && isShared(folder);
      if (isCache(path) || isOtherCopy) continue;
      if (entry.name === ".git") this.plan.set(path, { kind: "repository" });
      else if (INSTALLED.test(entry.name) && isFolder(path)) this.addPackages(path);
      else others.push([path, entry]);
    }
    return others;
  }

  private addIfAllowed(file: string, role: "ignored" | "foreign", allowance: { bytes: number }): void {
    const size = allowance.bytes < 0 ? 0 : (lstatSync(file, { throwIfNoEntry: false })?.size ?? 0);
    if (size > allowance.bytes) return void this.plan.set(file, { kind: "link", target: file });
    allowance.bytes -= size;
    this.plan.set(file, { kind: "file", role });
  }

  /** Gives the link's target. */
  private addLink(path: string, entry: Dirent): string {
    const target = entry.isSymbolicLink() ? targetOf(path) : path;
    this.plan.set(path, { kind: "link", target });
    return target;
  }

  /** Whether a link's target lies beside the project, where it may be the user's source too. */
  private isElsewhere(target: string): boolean {
    const { root } = this.project;
    return (
      !isWithin(root, target) &&
      !isWithin(target, root) &&
      !isShared(target) &&
      !target.split(sep).includes("node_modules") &&
      (isFile(target) || isFolder(target))
    );
  }
}

/** Gives nothing for a folder that is closed to us. A link to it tells the tool the same. */
function listingOf(folder: string): Dirent[] | undefined {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return undefined;
  }
}

function targetOf(link: string): string {
  try {
    return realpathSync.native(link);
  } catch {
    // It leads nowhere, but a tool may yet write through it. Or another program has just removed it.
    return lstatSync(link, { throwIfNoEntry: false }) ? resolve(dirname(link), readlinkSync(link)) : link;
  }
}
