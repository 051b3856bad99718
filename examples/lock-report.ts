// A report on this repository's package-lock.json, or on another one:
//   npm start -- examples/lock-report.ts path/to/package-lock.json
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { filter, list, map } from "pipe-adverbs/runtime";
import { readText } from "./support/read-text";

interface Entry {
  name?: string;
  version?: string;
  license?: string | { type?: string };
  dependencies?: Record<string, string>;
  link?: boolean;
  dev?: boolean;
  optional?: boolean;
  hasInstallScript?: boolean;
}

type Package = Entry & { name: string; folder: string };

const ROWS_PER_SECTION = 6;

/** A custom adverb is any function of an input and a body. This one gives groups, the largest first. */
function groupBy<Item>(items: Iterable<Item>, body: (item: Item) => string): [key: string, items: Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = body(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

const readJson = (file: string) => readText(file) |@awaiting> JSON.parse(%);

/** The lockfile's packages, without the project itself and its workspaces. */
function packagesIn(entries: Record<string, Entry>): Package[] {
  return (
    Object.entries(entries)
    |@list: [folder, entry]> folder.includes("node_modules/") && !entry.link ? [folder] : []
    |@each> [{ name: %.split("node_modules/").at(-1) ?? %, ...entry, folder }]
  );
}

function licenses(packages: Package[]): string[] {
  const groups =
    packages |@groupBy: { license }> (typeof license === "object" ? license?.type : license) ?? "none stated";
  return groups |@map: [license, users]> `${license}: ${users.length}`;
}

function mostNeeded(packages: Package[]): string[] {
  // A nullish body adds nothing to `each`, so `maybe` skips the packages that need none.
  const needs = packages |@each> %.dependencies |@maybe> Object.keys(%);
  return (needs |@groupBy> %) |@map: [name, uses]> `${name}: ${uses.length}`;
}

function severalVersions(packages: Package[]): string[] {
  return (
    (packages |@groupBy> %.name)
    |@list: [name, copies]> new Set(copies |@map> %.version)
    |> (%.size > 1 ? [`${name}: ${[...%].join(", ")}`] : [])
  );
}

function installScripts(packages: Package[]): string[] {
  return (packages |@filter> %.hasInstallScript) |@map> `${%.name} ${%.version}`;
}

async function installedVersion(folder: string): Promise<string | undefined> {
  const manifest = join(folder, "package.json");
  return existsSync(manifest) ? (await readJson(manifest)).version : undefined;
}

/** Compares the lockfile with what is installed under `root`, one package at a time. */
function drift(packages: Package[], root: string): AsyncIterable<string> {
  return (
    packages
    |@asyncEach: { folder, version, optional }> installedVersion(join(root, folder))
    |@awaiting: found> found === version || (optional && !found)
      ? []
      : [`${folder}: locked ${version}, found ${found ?? "nothing"}`]
  );
}

async function section(title: string, lines: Iterable<string> | AsyncIterable<string>): Promise<string> {
  const rows: string[] = [];
  for await (const line of lines) rows.push(line);
  const hidden = rows.splice(ROWS_PER_SECTION);
  if (hidden.length > 0) rows.push(`and ${hidden.length} more`);
  return [title, ...(rows.length > 0 ? rows : ["none"])].join("\n  ");
}

async function report(file: string): Promise<string> {
  const lock: { packages?: Record<string, Entry> } | null = await readJson(file);
  const packages = lock?.packages |@maybe> packagesIn(%);
  if (!packages) throw new Error('It has no "packages". Run npm install with npm 7 or later to add them.');
  const forDevelopment = packages |@filter> %.dev;
  const sections = await Promise.all([
    `${packages.length} locked packages, ${forDevelopment.length} of them for development only`,
    section("Licenses", licenses(packages)),
    section("Needed by the most packages", mostNeeded(packages)),
    section("Locked at several versions", severalVersions(packages)),
    section("With install scripts", installScripts(packages)),
    section("Not installed as locked", drift(packages, dirname(file))),
  ]);
  return sections.join("\n\n");
}

const lockfile = process.argv[2] ?? join(__dirname, "../package-lock.json");
report(lockfile).then(console.log, (error: Error) => {
  console.error(`${lockfile}: ${error.message}`);
  process.exitCode = 1;
});
