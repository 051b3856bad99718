// Finds the packages to examine: the one around a folder, and the members if it is the root of a workspace.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { foldersUpFrom, isFile, isFolder } from "@pipe-adverbs/disk/files";
import { FileFault, itemsIn, propertyOf, textsIn, type Item } from "./config/item";
import { DEPENDENCY_FIELDS, type ConfigReader } from "./config/read";
import { commandsIn, type Command } from "./shell";

export interface Package {
  folder: string;
  manifest: Item;
  dependencies: Set<string>;
  commands: Command[];
  /** The root of its workspace, if it is a member of one. */
  root?: Package;
  members: Package[];
}

/** The package that `folder` is in, or nothing if there is no package.json in or above it. */
export function packageAround(folder: string, reader: ConfigReader): Package | undefined {
  const [nearest, ...outer] = foldersUpFrom(folder).filter((each) => isFile(join(each, "package.json")));
  if (!nearest) return undefined;
  const root = outer.find((each) => {
    try {
      return memberFolders(each, reader).includes(nearest);
    } catch (error) {
      // A faulty package.json further up may have nothing to do with this project.
      if (error instanceof FileFault) return false;
      throw error;
    }
  });
  if (root) return readPackage(nearest, reader, readPackage(root, reader));
  const own = readPackage(nearest, reader);
  own.members = memberFolders(nearest, reader).map((member) => readPackage(member, reader, own));
  return own;
}

export const hasOurPackage = ({ dependencies, manifest, root }: Package): boolean =>
  dependencies.has("pipe-adverbs") ||
  propertyOf(manifest, "name")?.text === "pipe-adverbs" ||
  (root !== undefined && hasOurPackage(root));

function readPackage(folder: string, reader: ConfigReader, root?: Package): Package {
  const manifest = reader.read(join(folder, "package.json"));
  if (manifest.kind !== "object")
    throw new FileFault(manifest.file.path, 1, "This file must hold an object.");
  const membersOf = (field: string) => propertyOf(manifest, field)?.members ?? [];
  const keysOf = (field: string): string[] => membersOf(field).flatMap(({ key }) => key ?? []);

  const staged = membersOf("lint-staged").flatMap(({ item }) => itemsIn(item));
  const commands = [...membersOf("scripts"), ...staged.map(({ item }) => ({ key: "lint-staged", item }))]
    .filter(({ item }) => item.kind === "text")
    .flatMap(({ key, item }) => commandsIn(item, key!, folder, keysOf("scripts")));
  const dependencies = new Set(DEPENDENCY_FIELDS.flatMap(keysOf));
  return { folder, manifest, dependencies, commands, root, members: [] };
}

function memberFolders(root: string, reader: ConfigReader): string[] {
  const pnpm = join(root, "pnpm-workspace.yaml");
  const listed = isFile(pnpm)
    ? reader.read(pnpm)
    : propertyOf(reader.read(join(root, "package.json")), "workspaces");
  const patterns = textsIn(listed?.kind === "object" ? propertyOf(listed, "packages") : listed);
  const matching = (pattern: string): string[] => foldersMatching(root, pattern.replace(/^!/, "").split("/"));
  const excluded = patterns.filter((pattern) => pattern.startsWith("!")).flatMap(matching);
  return [...new Set(patterns.flatMap(matching))].filter(
    (folder) => folder !== root && !excluded.includes(folder) && isFile(join(folder, "package.json")),
  );
}

function foldersMatching(folder: string, pattern: string[]): string[] {
  if (!isFolder(folder)) return [];
  if (pattern.length === 0) return [folder];
  const [first, ...rest] = pattern;
  if (!first.includes("*")) return foldersMatching(join(folder, first), rest);
  const name = new RegExp(`^(?!\\.|node_modules$)${first.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, ".*")}$`);
  const inner = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => name.test(entry.name) && (first !== "**" || entry.isDirectory()))
    .flatMap((entry) => foldersMatching(join(folder, entry.name), first === "**" ? pattern : rest));
  return first === "**" ? [...foldersMatching(folder, rest), ...inner] : inner;
}
