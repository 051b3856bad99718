// Makes the files that the project gets. The typed mirror decides which there are, and gives the declarations.
// All JavaScript comes from the runnable mirror, since that of a typed text would not behave as its source does.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { isDeclarationFile, mayHoldPipes } from "@pipe-adverbs/parser/meaning/dialects";
import { relabel } from "@pipe-adverbs/typed-text/inputs";
import { Lines, type Position } from "@pipe-adverbs/typescript-common/lines";
import { digest } from "./cache";
import { emit } from "./lazy";
import type { Mirror } from "./mirror/mirror";
import type { PipedFile } from "./piped-file";
import type { Project } from "./projects";

export const isBuildInfo = (output: string): boolean => !/\.([cm]?[jt]sx?|json|map)$/.test(output);

const isOfDeclarations = (output: string): boolean => isDeclarationFile(output.replace(/\.map$/, ""));

/** Leaves the letter of `.mts` or `.cjs`, which a source shares with its outputs. */
const stemOf = (path: string): string => path.replace(/\.([cm]?)[jt]sx?$/, ".$1");

export class Outputs {
  private readonly ofJavaScript = new Map<string, PipedFile>();
  private readonly ofDeclarations = new Map<string, PipedFile>();

  constructor(
    private readonly project: Project,
    program: string[],
    piped: Map<string, PipedFile>,
    private readonly mirrors: { typed: Mirror; runnable: Mirror },
    /** Keeps each finished output until its source changes. */
    private readonly folder: string,
  ) {
    const { rootDir, outDir, declarationDir } = project.options;
    const root = (rootDir as string) ?? (project.config ? dirname(project.config) : commonFolderOf(program));
    const stemIn = (folder: unknown, path: string): string =>
      stemOf(typeof folder === "string" && isInside(root, path) ? join(folder, relative(root, path)) : path);
    for (const [path, file] of piped) {
      this.ofJavaScript.set(stemIn(outDir, path), file);
      this.ofDeclarations.set(stemIn(declarationDir ?? outDir, path), file);
    }
  }

  /** The source of an output, if that has pipes. */
  sourceOf(output: string): PipedFile | undefined {
    const name = output.replace(/\.map$/, "");
    if (!isOfDeclarations(output)) return this.ofJavaScript.get(stemOf(name));
    return this.ofDeclarations.get(stemOf(name.replace(/\.d(\.[cm]?ts)$/, "$1")));
  }

  isWithheld(output: string): boolean {
    const { failure, compileError } = this.sourceOf(output)?.facts ?? {};
    return Boolean(failure ?? (compileError && !isOfDeclarations(output)));
  }

  /** The text for the project. `isNew` says that `tsc` has just written it in a mirror. */
  read(output: string, isNew: boolean): Buffer {
    const kept = join(this.folder, digest(output));
    if (!isNew && existsSync(kept)) return readFileSync(kept);
    const finished = Buffer.from(this.finish(output));
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(kept, finished);
    return finished;
  }

  private finish(output: string): string {
    const { typed, runnable } = this.mirrors;
    const mirror = isOfDeclarations(output) || isBuildInfo(output) ? typed : runnable;
    const read = (path: string): string => readFileSync(mirror.pathOf(path), "utf8");
    const text = mirror.restorePaths(read(output));
    const source = this.sourceOf(output);
    if (isDeclarationFile(output) || isBuildInfo(output)) return relabel(text);
    if (!source) return text;
    if (isOfDeclarations(output))
      return retraceDeclarationMap(text, read(output.replace(/\.map$/, "")), source);
    if (output.endsWith(".map")) return emit().retraceMap(text, [source.compiled().result]);
    if (!this.project.options.inlineSourceMap) return text;
    return emit().retraceInlineMap(text, [source.compiled().result]);
  }
}

function retraceDeclarationMap(json: string, declarations: string, source: PipedFile): string {
  const map = JSON.parse(json) as { mappings: string };
  const lines = new Lines(declarations.replace(/^\uFEFF/, ""));
  const relabelledColumn = ([line, column]: Position): number =>
    relabel(lines.line(line).slice(0, column)).length;
  return JSON.stringify({
    ...map,
    mappings: emit().retraceMappings(map.mappings, [source.tracer()], relabelledColumn),
  });
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== "..";
}

/** The `rootDir` of files that are named on the command line. */
function commonFolderOf(program: string[]): string {
  const sources = program.filter((path) => mayHoldPipes(path) && !path.split(sep).includes("node_modules"));
  let folder = dirname(sources[0] ?? ".");
  while (folder !== dirname(folder) && !sources.every((path) => isInside(folder, path)))
    folder = dirname(folder);
  return folder;
}
