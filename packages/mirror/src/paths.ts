// Translates paths between the project and its copy: in what a tool is given, and in what it prints.
import { existsSync, realpathSync } from "node:fs";
import { delimiter, isAbsolute, join, parse, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { foldersUpFrom, pathUnder } from "@pipe-adverbs/disk/files";
import { isShared, isWithin, type Project } from "./project";
import { escapeRegExp, type Replacements } from "./replace";

/** What may stand beside a path in a list, an option or a line for a shell. */
const EDGE = `[\\s"'\`=:;,()<>|&]`;

const slashed = (path: string): string => path.replaceAll(sep, "/");
const inJson = (path: string): string => JSON.stringify(path).slice(1, -1);
const asUrl = (path: string): string => pathToFileURL(path).href;

/** The ways in which tools print a path. */
const SPELLINGS: ((path: string) => string)[] = [
  (path) => path,
  slashed,
  asUrl,
  (path) => encodeURI(slashed(path)),
  encodeURIComponent,
  inJson,
  (path) => inJson(path).replaceAll("/", "\\/"),
  (path) =>
    inJson(path).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`),
];

export class Paths {
  /** The tool's current folder. */
  readonly cwd: string;
  /** From each name of the project's root to the same spelling of its copy. */
  private readonly roots: Replacements;

  constructor(
    private readonly project: Project,
    private readonly copy: string,
  ) {
    const { root, cwd } = project;
    this.cwd = pathUnder(copy, cwd);
    // The user's shell may have come to the project through a link.
    const { PWD = cwd, INIT_CWD = cwd } = process.env;
    const names = [cwd, PWD, INIT_CWD].flatMap(foldersUpFrom).filter((name) => realPathOf(name) === root);
    this.roots = new Map(
      names.flatMap((name) =>
        [String, slashed, asUrl].map((spell) => [spell(name), spell(pathUnder(copy, root))]),
      ),
    );
  }

  /** Any absolute path into the project would let the tool read pipes, and write to the sources. */
  argument(text: string): string {
    const [, option = "", path] = /^(--[\w.-]+=|-\w(?=\/))?([^]*)$/.exec(text)!;
    const real = isAbsolute(path) ? realPathOf(path) : undefined;
    const { root } = this.project;
    // A path may reach the project without naming it: through a link, or as a folder above it.
    const reachesProject = real && (isWithin(root, real) || (isWithin(real, root) && !isShared(real)));
    return option + this.inward(reachesProject && !isWithin(root, path) ? pathUnder(this.copy, real) : path);
  }

  environment(outer: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
    const env = Object.fromEntries(
      Object.entries(outer).map(([name, value]) => [name, this.argument(value!)]),
    );
    const tools = foldersUpFrom(this.project.cwd)
      .map((folder) => pathUnder(this.copy, join(folder, "node_modules/.bin")))
      .filter(existsSync);
    // On Windows, it is usually spelled Path.
    const PATH = Object.keys(env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
    return { ...env, PWD: this.cwd, [PATH]: [...tools, env[PATH] ?? []].flat().join(delimiter) };
  }

  /** What to replace in the tool's output. */
  outward(): Replacements {
    const { cwd } = this.project;
    const disk = parse(cwd).root;
    // Packages are links, so a tool may name their real files by a long way out of the copy.
    const packages = foldersUpFrom(cwd)
      .map((folder) => join(folder, "node_modules"))
      .filter(existsSync);
    const pairs = [
      [join(pathUnder(this.copy, disk), sep), disk],
      ...packages.map((folder) => [relative(this.cwd, folder), relative(cwd, folder)]),
    ];
    return new Map(
      pairs.flatMap(([copied, real]) =>
        SPELLINGS.filter((spell) => spell !== asUrl || isAbsolute(copied)).map((spell) => [
          spell(copied),
          spell(real),
        ]),
      ),
    );
  }

  private inward(text: string): string {
    const names = [...this.roots.keys()].map(escapeRegExp).join("|");
    const mention = new RegExp(`(?<=^|${EDGE})(?:${names})(?=$|[\\\\/]|${EDGE})`, "g");
    return text.replace(mention, (name) => this.roots.get(name)!);
  }
}

/** The end of the path need not exist. */
export function realPathOf(path: string): string {
  const existing = foldersUpFrom(path).find(existsSync);
  return existing ? join(realpathSync.native(existing), relative(existing, path)) : path;
}
