// Tells sources from what git ignores. It reads the .gitignore files itself, since a project need be no repository.
import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { foldersUpFrom, isFile, readText } from "@pipe-adverbs/disk/files";
import ignore, { type Ignore } from "ignore";

/** Never sources, though a project may commit them or forget to list them. */
const ALWAYS = [".hg/", ".svn/", ".venv/"];

export class IgnoreRules {
  private constructor(
    private readonly folder: string,
    private readonly patterns: Ignore,
    private readonly outer?: IgnoreRules,
  ) {}

  /** The patterns are those of a .gitignore in the folder. */
  static of(folder: string, patterns: string | string[], outer?: IgnoreRules): IgnoreRules {
    return new IgnoreRules(
      folder,
      ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns),
      outer,
    );
  }

  /** The rules that reach a folder from above, as far up as its repository goes. */
  static above(folder: string): IgnoreRules {
    const folders = foldersUpFrom(folder);
    const top = folders.findIndex((each) => existsSync(join(each, ".git")));
    const outermost = IgnoreRules.of(folders.at(-1)!, ALWAYS);
    const rules = folders.slice(1, top + 1).reduceRight((outer, each) => outer.entering(each), outermost);
    return rules.ignores(folder, true) ? IgnoreRules.of(folder, ALWAYS) : rules;
  }

  entering(folder: string): IgnoreRules {
    const files = [".git/info/exclude", ".gitignore"].map((name) => join(folder, name)).filter(isFile);
    return files.length > 0 ? IgnoreRules.of(folder, files.map(readText).join("\n"), this) : this;
  }

  ignores(path: string, isFolder = false): boolean {
    const name = relative(this.folder, path).replaceAll(sep, "/");
    if (!name) return false;
    const { ignored, unignored } = this.patterns.test(isFolder ? `${name}/` : name);
    return ignored || (!unignored && (this.outer?.ignores(path, isFolder) ?? false));
  }
}
