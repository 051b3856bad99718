// Finds the TypeScript that a project's `tsc` command runs, and tells which of the two compilers it is.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { assertToolVersion, isAtLeast } from "@pipe-adverbs/parser/tool-version";
import { readJson } from "@pipe-adverbs/disk/json";

/** Microsoft's package for having TypeScript 6 beside 7. It only forwards to its one dependency. */
const SIDE_BY_SIDE = "@typescript/typescript6";

export interface InstalledTypeScript {
  version: string;
  /** Whether it is version 7 or later, which is a native program and no JavaScript library. */
  isNative: boolean;
  /** The native executable, or else the path of `lib/_tsc.js`. */
  compiler: string;
}

interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

interface Package extends Manifest {
  folder: string;
}

/** Throws an error that tells the user of the command `entry` what to install, if there is none that works. */
export function findTypeScript(entry: string, project: string): InstalledTypeScript {
  const found = chooseIn(project) ?? findPackage("typescript", __dirname);
  if (!found) throw unusable(`${entry} needs typescript, which is not installed.`);
  const { name, version, folder } =
    (found.name === SIDE_BY_SIDE && findPackage("@typescript/old", found.folder)) || found;
  const isNative = isAtLeast(version, "7");
  try {
    if (!isNative) assertToolVersion(entry, "typescript", version);
  } catch (error) {
    throw unusable((error as Error).message);
  }
  const compiler = isNative ? executableOf(folder, version) : join(folder, "lib/_tsc.js");
  if (compiler && existsSync(compiler)) return { version, isNative, compiler };
  throw unknownVersion(entry, version, `${name} has no compiler where earlier versions have it`);
}

/** For a TypeScript that does not work as the versions that we know do. */
export const unknownVersion = (entry: string, version: string, reason: string): Error =>
  unusable(
    `${entry} cannot use typescript ${version}: ${reason}. It is known to work with 5.9, 6, 7.0 and 7.1.`,
  );

const unusable = (reason: string): Error => new Error(`${reason} Run: npm install --save-dev typescript@7.1`);

/** If the name `typescript` is given to the side-by-side package, then `tsc` comes from an alias. */
function chooseIn(project: string): Package | undefined {
  const named = findPackage("typescript", project);
  if (named && named.name !== SIDE_BY_SIDE) return named;
  return aliasAbove(project) ?? named ?? findPackage(SIDE_BY_SIDE, project);
}

function aliasAbove(folder: string): Package | undefined {
  const manifest = join(folder, "package.json");
  const { dependencies, devDependencies } = existsSync(manifest)
    ? readJson<Manifest>(manifest)
    : ({} as Manifest);
  const ranges = Object.entries({ ...dependencies, ...devDependencies });
  const alias = ranges.find(([, range]) => /^npm:typescript(@|$)/.test(range));
  if (alias) return findPackage(alias[0], folder);
  return dirname(folder) === folder ? undefined : aliasAbove(dirname(folder));
}

function executableOf(typescript: string, version: string): string | undefined {
  const { platform, arch } = process;
  const binaries = findPackage(`@typescript/typescript-${platform}-${arch}`, typescript);
  // One of another version has been installed for some other package.
  if (binaries?.version !== version) return undefined;
  return join(binaries.folder, "lib", platform === "win32" ? "tsc.exe" : "tsc");
}

function findPackage(name: string, from: string): Package | undefined {
  try {
    const manifest = require.resolve(`${name}/package.json`, { paths: [from] });
    return { ...readJson<Manifest>(manifest), folder: dirname(manifest) };
  } catch {
    return undefined;
  }
}
