// Yarn's Plug'n'Play finds a file's package in a table of folders, by the file's real path. The folders are relative
// to the project, and in the copy they lead through links. So the copy's table must name where those links end.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { realPathOf } from "./paths";

export const isPackageTable = (file: string): boolean => /[\\/]\.pnp\.(cjs|data\.json)$/.test(file);

const LOCATION = /(?<="packageLocation": ")[^"]+(?=\/")/g;

/** A package with peers has a made-up folder, whose name says how many folders to go up, and where to then. */
const VIRTUAL = /^(.*)(\/__virtual__\/[^/]+\/)(\d+)\/(.*)$/;

export function relocatePackages(table: string): void {
  const text = readFileSync(table, "utf8");
  writeFileSync(
    table,
    text.replace(LOCATION, (location) => relocated(dirname(table), location)),
  );
}

function relocated(root: string, location: string): string {
  const virtual = VIRTUAL.exec(location);
  if (!virtual) {
    const way = realWay(root, location);
    return way[0] === ".." ? way.join("/") : [".", ...way].join("/");
  }
  const [, base, name, depth, rest] = virtual;
  const way = realWay(join(root, base), "../".repeat(Number(depth)) + rest);
  const down = way.filter((part) => part !== "..");
  return base + name + [way.length - down.length, ...down].join("/");
}

/** The steps from a folder to where a relative path really leads. */
function realWay(folder: string, path: string): string[] {
  return relative(folder, realPathOf(join(folder, path)))
    .split(sep)
    .filter(Boolean);
}
