// Asks `tsc` which files it reads for a project.
import { dirname, isAbsolute, resolve } from "node:path";
import { pathUnder, readText } from "@pipe-adverbs/disk/files";
import { mayHoldPipes } from "@pipe-adverbs/parser/meaning/dialects";
import { mayNeedTypedText } from "@pipe-adverbs/typed-text/inputs";
import { settings, typedText } from "./lazy";
import { withOverlay, withoutRoot } from "./overlay";
import type { Project } from "./projects";
import type { Tsc } from "./tsc";

const LIST = ["--listFilesOnly", "--explainFiles", "false", "--quiet"];
/** Most of the time of a listing would go into parsing these. */
const WITHOUT_LIBS = ["--noLib", "--lib", "null"];
const FOUND_IN_TRACE = /^(?:File '(.*)' exists|Found 'package\.json' at '(.*)'\.$)/;
const REQUEST_IN_TRACE = /^======== Resolving module '(.*)' from '(.*)'\. ========$/;
/** It matches in comments and strings too, which costs only a second look. */
const REQUEST_IN_SOURCE = /\b(?:from|import|require)[\s(]*["'`]([^"'`\s]+)["'`]/g;

export interface Inputs {
  /** The files of the program. */
  program: string[];
  /** The files that decide what an import means, by the paths through which it reaches them. */
  consulted: string[];
  /** The sources of referenced projects, of which only the names matter. */
  upstream: string[];
}

export async function inputsOf(tsc: Tsc, project: Project): Promise<Inputs> {
  const upstream = [...project.upstream()];
  const [lines, ...roots] = await Promise.all([
    traceAll(tsc, project),
    ...upstream.map((other) => rootsOf(tsc, other)),
  ]);
  const traced = lines.flatMap((line) => FOUND_IN_TRACE.exec(line)?.slice(1).find(Boolean) ?? []);
  const configs = [project, ...upstream].flatMap(({ configFiles }) => configFiles);
  return {
    program: filesIn(tsc, lines),
    consulted: [...new Set([...traced, ...configs])].map((path) => resolve(path)),
    upstream: roots.flat(),
  };
}

/**
 * Pipes can make TypeScript's parser lose its way, as when it takes the `/` of `% / 2` for the start of a regular
 * expression. So it is asked again, with any imports that it has overlooked at the top of their files.
 */
async function traceAll(tsc: Tsc, project: Project): Promise<string[]> {
  let lines = await list(tsc, project, true);
  const seen = new Set<string>();
  const texts = new Map<string, string>();
  for (;;) {
    const unseen = filesIn(tsc, lines).filter((path) => mayHoldPipes(path) && !seen.has(path));
    for (const path of unseen) seen.add(path);
    const added = overlookedImports(unseen, lines);
    if (added.size === 0) return lines;
    for (const [path, text] of added) texts.set(path, text);
    lines = lines.concat(await withOverlay(texts, (root) => traceIn(root, tsc, project)));
  }
}

/** For each of `files` with imports that the trace lacks, a text that starts by making them in each way. */
function overlookedImports(files: string[], trace: string[]): Map<string, string> {
  const resolved = new Set(
    trace.flatMap((line) => {
      const [, request, importer] = REQUEST_IN_TRACE.exec(line) ?? [];
      return importer ? `${resolve(importer)}\0${request}` : [];
    }),
  );
  const texts = new Map<string, string>();
  for (const path of files) {
    const source = readText(path);
    const requests = Array.from(source.matchAll(REQUEST_IN_SOURCE), ([, request]) => request)
      .filter((request) => !resolved.has(`${path}\0${request}`))
      .map((request) => JSON.stringify(request));
    const imports = requests.map((name) => `import ${name}; import(${name}); require(${name});\n`).join("");
    if (imports && mayNeedTypedText(source)) texts.set(path, imports + source);
  }
  return texts;
}

async function traceIn(root: string, tsc: Tsc, project: Project): Promise<string[]> {
  const relocate = (path: string): string => pathUnder(root, path);
  const { output } = await tsc.run(
    [...project.args(relocate), ...listFlags(project, true)],
    relocate(process.cwd()),
  );
  return withoutRoot(root, output).split(/\r?\n/);
}

export async function hasPipes(tsc: Tsc, project: Project): Promise<boolean> {
  return filesIn(tsc, await list(tsc, project, false)).some((path) => {
    const source = mayHoldPipes(path) && readText(path);
    if (!source || !mayNeedTypedText(source)) return false;
    return typedText().typedText(path, source, settings().readSettings(project.options)) !== undefined;
  });
}

function listFlags({ options }: Project, traces: boolean): string[] {
  return [...LIST, "--traceResolution", String(traces), ...(options.libReplacement ? [] : WITHOUT_LIBS)];
}

async function list(tsc: Tsc, project: Project, traces: boolean): Promise<string[]> {
  const flags = listFlags(project, traces);
  const { status, output } = await tsc.run([...project.args(), ...flags]);
  const lines = output.split(/\r?\n/);
  if (status !== 0 && !lines.some(isAbsolute)) {
    // Either the user's flags are wrong, or this version does not have ours.
    const withOursAlone = await tsc.run([...flags, "--quiet", "false", "--version"]);
    if (withOursAlone.status !== 0) throw tsc.misunderstood(withOursAlone);
  }
  return lines;
}

function filesIn(tsc: Tsc, lines: string[]): string[] {
  const libs = dirname(tsc.installed.compiler);
  const paths = new Set(lines.filter(isAbsolute).map((path) => resolve(path)));
  return [...paths].filter((path) => !path.startsWith(libs));
}

const knownRoots = new WeakMap<Project, Promise<string[]>>();

/** The files that a project's config includes. */
function rootsOf(tsc: Tsc, project: Project): Promise<string[]> {
  const ask = async (): Promise<string[]> => {
    const { status, output } = await tsc.run(["--showConfig", "--project", project.config!]);
    const { files = [] }: { files?: string[] } = status === 0 ? JSON.parse(output) : {};
    return files.map((file) => resolve(dirname(project.config!), file));
  };
  if (!knownRoots.has(project)) knownRoots.set(project, ask());
  return knownRoots.get(project)!;
}
