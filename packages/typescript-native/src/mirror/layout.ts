// Works out what a mirror must hold for TypeScript to resolve every import as it does in the project:
// the files that it reads, each package.json above them, and the symbolic links on the way.
import { existsSync, lstatSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { ownDeclarationFiles } from "@pipe-adverbs/typed-text/inputs";
import { digestOfBytes, readIfExists } from "../cache";
import type { Inputs } from "../inputs";

export interface Content {
  /** A hash of all that the content is made from. */
  stamp: string;
  read(): Buffer | string;
}

const EMPTY: Content = { stamp: "", read: () => "" };

export class Layout {
  /** By paths that pass through no link. */
  readonly files = new Map<string, Content>();
  /** From each link to its folder. */
  readonly links = new Map<string, string>();
  private readonly realFolders = new Map<string, string>();
  private readonly packages: string[] = [];

  constructor({ program, consulted, upstream }: Inputs) {
    this.realFolder(process.cwd());
    for (const path of [...program, ...consulted, ...ownDeclarationFiles()]) this.add(this.placeOf(path));
    for (const place of upstream.map((path) => this.placeOf(path))) {
      if (!this.files.has(place)) this.files.set(place, EMPTY);
    }
    // A declaration may name a linked package that no file imports.
    for (const folder of this.packages.filter((path) => !path.split(sep).includes("node_modules"))) {
      this.addLinksToKnownFolders(join(folder, "node_modules"));
    }
  }

  /** The key of a file in `files`. */
  placeOf(path: string): string {
    return join(this.realFolder(dirname(path)), basename(path));
  }

  private add(place: string): void {
    const bytes = !this.files.has(place) && readIfExists(place);
    if (bytes) this.files.set(place, { stamp: digestOfBytes(bytes), read: () => bytes });
  }

  private realFolder(folder: string): string {
    let real = this.realFolders.get(folder);
    if (real) return real;
    real = dirname(folder) === folder ? folder : this.placeOf(folder);
    if (lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) {
      const link = real;
      real = this.realFolder(realpathSync(link));
      this.links.set(link, real);
    } else if (!this.realFolders.has(real) && existsSync(join(real, "package.json"))) {
      this.add(join(real, "package.json"));
      this.packages.push(real);
    }
    this.realFolders.set(folder, real).set(real, real);
    return real;
  }

  private addLinksToKnownFolders(folder: string): void {
    for (const entry of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
      const path = join(folder, entry.name);
      if (entry.name.startsWith("@") && entry.isDirectory()) this.addLinksToKnownFolders(path);
      const isKnown = entry.isSymbolicLink() && existsSync(path) && this.realFolders.has(realpathSync(path));
      if (isKnown) this.realFolder(path);
    }
  }
}
