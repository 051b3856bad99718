// Asks `tsc` which files it reads for a project. It finds the imports even of a file that it cannot parse.
import { readFileSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { isDeclarationFile, isScriptFile } from "@pipe-adverbs/parser/meaning/dialects";
import { mayNeedTypedText } from "@pipe-adverbs/typed-text/inputs";
import { settings, typedText } from "./lazy";
import type { Project } from "./projects";
import type { Tsc } from "./tsc";

const LIST = ["--listFilesOnly", "--explainFiles", "false", "--quiet"];
/** Most of the time of a listing would go into parsing these. */
const WITHOUT_LIBS = ["--noLib", "--lib", "null"];
const FOUND_IN_TRACE = /^(?:File '(.*)' exists|Found 'package\.json' at '(.*)'\.$)/;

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
    list(tsc, project, true),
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

export async function hasPipes(tsc: Tsc, project: Project): Promise<boolean> {
  return filesIn(tsc, await list(tsc, project, false)).some((path) => {
    const source = mayHoldPipes(path) && textOf(readFileSync(path));
    if (!source || !mayNeedTypedText(source)) return false;
    return typedText().typedText(path, source, settings().readSettings(project.options)) !== undefined;
  });
}

export const mayHoldPipes = (path: string): boolean => isScriptFile(path) && !isDeclarationFile(path);

/** The text of a file as TypeScript reads it, which is without any byte order mark. */
export function textOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString("utf16le", 2);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  return bytes.toString().replace(/^\uFEFF/, "");
}

async function list(tsc: Tsc, project: Project, traces: boolean): Promise<string[]> {
  const flags = [...LIST, "--traceResolution", String(traces)];
  if (!project.options.libReplacement) flags.push(...WITHOUT_LIBS);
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
  return lines
    .filter(isAbsolute)
    .map((path) => resolve(path))
    .filter((path) => !path.startsWith(libs));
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
