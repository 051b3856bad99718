// Finds the configs that a tool would read in a package.
import { dirname, join, resolve } from "node:path";
import { foldersUpFrom, isFile, isFolder, readText } from "@pipe-adverbs/disk/files";
import { propertyOf, type Item } from "./config/item";
import type { ConfigReader } from "./config/read";
import type { Package } from "./project";
import { operandsOf, valueOfFlag, type Command } from "./shell";
import type { ConfigFiles } from "./tool";

const EXTENSIONS = ["js", "mjs", "ts", "cjs", "mts", "cts", "json", "jsonc", "json5", "yaml", "yml", "toml"];

/** `commands` are those that run the tool. Each may name a config, or run in a folder that has its own. */
export function findConfigs(
  files: ConfigFiles,
  owner: Package,
  commands: Command[],
  reader: ConfigReader,
): Item[] {
  const names = files.names
    .concat(files.borrows ?? [])
    .flatMap((name) =>
      name.endsWith(".*") ? EXTENSIONS.map((extension) => name.slice(0, -1) + extension) : name,
    );
  if (files.holding) {
    const run = owner.commands.flatMap(({ words, folder }) =>
      operandsOf(words).map(({ text }) => resolve(folder, text)),
    );
    return [...new Set([...names.map((name) => join(owner.folder, name)), ...run])]
      .filter((path) => /\.[cm]?[jt]s$/.test(path) && isFile(path) && files.holding!.test(readText(path)))
      .map((path) => reader.read(path));
  }

  function inFolder(folder: string): Item[] {
    const manifest = join(folder, "package.json");
    const field =
      files.field && isFile(manifest) ? propertyOf(reader.read(manifest), files.field) : undefined;
    const paths = names.map((name) => join(folder, name)).filter(isFile);
    if (!files.isMerged) return field ? [field] : paths.slice(0, 1).map((path) => reader.read(path));
    return [...paths.map((path) => reader.read(path)), ...(field ? [field] : [])];
  }

  function forFolder(folder: string): Item[] {
    if (!files.isInherited) return inFolder(folder);
    const top = (owner.root ?? owner).folder;
    const found = foldersUpFrom(folder)
      .filter((each) => each.length > dirname(top).length)
      .map(inFolder);
    return files.isMerged ? found.flat() : (found.find((configs) => configs.length > 0) ?? []);
  }

  const perCommand = commands.map((command) => {
    const named = valueOfFlag(command, files.flags ?? []);
    const path = named && resolve(command.folder, named);
    if (path && isFile(path)) return [reader.read(path)];
    // The root of a site may be an argument, as in `vite build site`.
    const roots = operandsOf(command.words).map(({ text }) => resolve(command.folder, text));
    const own = files.isInherited ? [] : roots.filter(isFolder).flatMap(inFolder);
    return own.length > 0 ? own : forFolder(command.folder);
  });
  return [...new Set(commands.length > 0 ? perCommand.flat() : forFolder(owner.folder))];
}
