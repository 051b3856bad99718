// Reads a config in any syntax, together with the shared configs that it imports or extends.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { foldersUpFrom, isFile, readText } from "@pipe-adverbs/disk/files";
import { readJson } from "@pipe-adverbs/disk/json";
import { SCRIPT_EXTENSIONS, isScriptFile } from "@pipe-adverbs/parser/meaning/dialects";
import { fromJson } from "./from-json";
import { fromLines } from "./from-lines";
import type * as programs from "./from-program";
import { FileFault, itemsIn, memberFor, type ConfigFile, type Item } from "./item";

/** The keys under which a string names another config. */
const KEYS_OF_SHARED = ["extends", "preload", "preset", "presets", "prettier"];

export const DEPENDENCY_FIELDS = [
  "dependencies",
  "devDependencies",
  "peerDependencies",
  "optionalDependencies",
];

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

/** The package.json of the package that `specifier` names, as a file in `folder` would find it. */
export function installedManifest(specifier: string, folder: string): string | undefined {
  const [name] = /^(@[^/]*\/)?[^/]*/.exec(specifier)!;
  const manifest = foldersUpFrom(folder)
    .map((each) => join(each, "node_modules", name, "package.json"))
    .find(isFile);
  return manifest && realpathSync(manifest);
}

/** The file that a relative import means. */
export function importedFile(specifier: string, folder: string): string | undefined {
  const path = resolve(folder, specifier);
  const endings = [...SCRIPT_EXTENSIONS, ".json"];
  const paths = [path, join(path, "index")].flatMap((stem) => endings.map((ending) => stem + ending));
  return [path, path.replace(/js(x?)$/, "ts$1"), ...paths].find(isFile);
}

export class ConfigReader {
  /** A file that is still being read has no tree yet. */
  private readonly trees = new Map<string, Item | undefined>();

  /** Throws a `FileFault` if the file has a mistake. */
  read(path: string): Item {
    return this.trees.get(path) ?? this.parse({ path, text: textOf(path), syntax: syntaxOf(path) });
  }

  /** The tree of a config that does not exist yet, for changes to fill. */
  propose(path: string, empty: "{}" | "[]"): Item {
    const syntax = syntaxOf(path);
    const text = { module: `export default ${empty};\n`, json: `${empty}\n` }[syntax as string] ?? "";
    return this.parse({ path, text, syntax, isNew: true });
  }

  private parse(file: ConfigFile): Item {
    this.trees.set(file.path, undefined);
    try {
      const tree = this.treeOf(file);
      this.addShared(tree, file);
      this.trees.set(file.path, tree);
      return tree;
    } catch (error) {
      this.trees.delete(file.path);
      throw error;
    }
  }

  private treeOf(file: ConfigFile): Item {
    const asProgram = (): Item =>
      // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and JSON needs none of it
      (require("./from-program") as typeof programs).fromProgram(file, (name) => this.follow(name, file));

    if (file.syntax === "module") return asProgram();
    // A file such as .prettierrc may be JSON or YAML.
    if (!/\.(json[c5]?|toml)$/.test(file.path) && !/^\s*([{"]|\/[/*])/.test(file.text)) file.syntax = "yaml";
    if (file.syntax !== "json") return fromLines(file);
    try {
      return fromJson(file);
    } catch (error) {
      const mayBeJson5 = /(\.json5|rc|\.babelrc\.json|babel\.config\.json)$/.test(file.path);
      if (mayBeJson5) return asProgram();
      throw error;
    }
  }

  private addShared(tree: Item, file: ConfigFile): void {
    for (const { item, key, parent } of itemsIn(tree, DEPENDENCY_FIELDS.concat("scripts"))) {
      if (item.kind !== "text" || item.file !== file) continue;
      const keys = parent ? [key ?? parent.key ?? parent.parent?.key] : KEYS_OF_SHARED;
      const shared = KEYS_OF_SHARED.some((each) => keys.includes(each)) && this.follow(item.text!, file);
      if (!shared) continue;
      const tree = shared === "unread" ? { ...item, kind: shared, members: [] } : shared;
      item.members.push(memberFor(tree));
    }
  }

  private follow(specifier: string, from: ConfigFile): ReturnType<programs.Follow> {
    const folder = dirname(from.path);
    const isRelative = /^\.\.?([\\/]|$)/.test(specifier) || isAbsolute(specifier);
    if (!isRelative && !maySetUpPipes(specifier, folder)) return undefined;
    try {
      const path = isRelative ? importedFile(specifier, folder) : createRequire(from.path).resolve(specifier);
      if (!path) return "unread";
      const isCircle = this.trees.has(path) && !this.trees.get(path);
      return isCircle || path.endsWith("package.json") ? undefined : this.read(path);
    } catch (error) {
      if (error instanceof FileFault || (error as NodeJS.ErrnoException).code) return "unread";
      throw error;
    }
  }
}

/** Only a package of the same workspace, or one that depends on ours, is worth reading. */
function maySetUpPipes(specifier: string, folder: string): boolean {
  const path = !/^@?pipe-adverbs(\/|$)/.test(specifier) && installedManifest(specifier, folder);
  if (!path) return false;
  const manifest = readJson<Record<string, Record<string, string> | undefined>>(path);
  return !isInstalled(path) || DEPENDENCY_FIELDS.some((field) => manifest[field]?.["pipe-adverbs"]);
}

function syntaxOf(path: string): ConfigFile["syntax"] {
  if (isScriptFile(path)) return "module";
  return path.endsWith(".toml") ? "toml" : /\.ya?ml$/.test(path) ? "yaml" : "json";
}

function textOf(path: string): string {
  try {
    return readText(path);
  } catch (error) {
    throw new FileFault(path, 1, `This file cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
}
