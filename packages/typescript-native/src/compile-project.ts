// Checks one project in its typed mirror, and has its JavaScript written in its runnable mirror.
import { mkdirSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { identifyCompiler } from "@pipe-adverbs/compile/identity";
import { decode } from "@pipe-adverbs/disk/files";
import { mayHoldPipes } from "@pipe-adverbs/parser/meaning/dialects";
import { mayNeedTypedText } from "@pipe-adverbs/typed-text/inputs";
import { readSettings, SETTINGS_ERROR } from "@pipe-adverbs/typescript-common/settings";
import { digest, Memory, type Cache } from "./cache";
import { asWritten } from "./diagnostics/as-written";
import { isError, sorted, type Diagnostic } from "./diagnostics/diagnostic";
import { inputsOf } from "./inputs";
import { emit } from "./lazy";
import { Layout, type Content } from "./mirror/layout";
import { Mirror } from "./mirror/mirror";
import { isBuildInfo, Outputs } from "./outputs";
import { PipedFile, type Surroundings } from "./piped-file";
import type { Project } from "./projects";
import type { Tsc } from "./tsc";

/** The exit codes of `tsc`. */
export const [SUCCESS, OUTPUT_SKIPPED, OUTPUT_WRITTEN] = [0, 1, 2];

/** The runnable mirror is only for JavaScript. */
const ONLY_JAVASCRIPT = [
  ...["--noCheck", "--declarationDir", "null"],
  ...["composite", "declaration", "declarationMap", "isolatedDeclarations"].flatMap((name) => [
    `--${name}`,
    "false",
  ]),
];

/** Changes with any of our code that shapes a text, an error or an output. */
const OUR_CODE = identifyCompiler([
  __filename,
  require.resolve("@pipe-adverbs/typed-text"),
  require.resolve("@pipe-adverbs/typescript-common/settings"),
]);

export interface Outcome {
  status: number;
  diagnostics: Diagnostic[];
  otherLines: string[];
  /** The files that the project should have, with their contents. */
  outputs: Map<string, Buffer>;
  /** The outputs that `tsc` would write again, whether or not they differ. */
  touched: Set<string>;
  inputs: string[];
  /** False for a config that only references others. */
  hasSources: boolean;
  /** Whether any input differs from that of the last run. */
  hasChanged: boolean;
}

export async function compileProject(tsc: Tsc, project: Project, cache: Cache): Promise<Outcome> {
  const { options } = project;
  const inputs = await inputsOf(tsc, project);
  const layout = new Layout(inputs);
  const folder = join(cache.folder, digest(project.config));
  mkdirSync(folder, { recursive: true });
  const memory = new Memory(join(folder, "memory.json"));
  const [typed, runnable] = ["typed", "runnable"].map(
    (name) => new Mirror(join(folder, name), tsc, project, memory),
  );

  const settings = {
    ...readSettings(options),
    relocate: (path: string) => typed.pathOf(path).replaceAll(sep, "/"),
  };
  const stamp = digest(OUR_CODE, __dirname, settings, compileOptionsOf(project), packageTypesIn(layout));
  const piped = pipedFiles(inputs.program, layout, { project, settings, memory, stamp });
  if (piped.size > 0) cache.hasPipes = true;

  const shape = shapeOf(tsc, project, inputs.program, layout);
  const texts = (kind: "checked" | "runnable"): Map<string, Content> =>
    new Map([...piped].map(([path, file]) => [layout.placeOf(path), file[kind]]));
  const [checked, written] = await Promise.all([
    typed.compile(layout, texts("checked"), shape, []),
    project.writesJavaScript
      ? runnable.compile(layout, texts("runnable"), shape, ONLY_JAVASCRIPT)
      : undefined,
  ]);

  const found = await asWritten(checked.diagnostics, piped, typed, project);
  const misread = misreadFiles(written?.diagnostics ?? [], piped);
  const diagnostics = sorted([...settingsErrors(settings.problem), ...found, ...notIn(found, misread)]);
  const hasErrors = diagnostics.some(isError);

  const finished = new Outputs(project, inputs.program, piped, { typed, runnable }, join(folder, "finished"));
  const emitted = new Set([...checked.emitted, ...(written?.emitted ?? [])]);
  const keepsBuildInfo = options.build || options.incremental || options.composite;
  const wanted = checked.outputs.filter((output) => keepsBuildInfo || !isBuildInfo(output));
  const sound = wanted.filter(
    (output) => !finished.isWithheld(output) && !misread.has(finished.sourceOf(output)!),
  );
  const outputs = new Map(sound.map((output) => [output, finished.read(output, emitted.has(output))]));
  memory.save();

  if (settings.problem || (hasErrors && options.noEmitOnError)) outputs.clear();
  const isSkipped = outputs.size < wanted.length || checked.status === OUTPUT_SKIPPED;
  return {
    status: !hasErrors ? SUCCESS : isSkipped ? OUTPUT_SKIPPED : OUTPUT_WRITTEN,
    diagnostics,
    otherLines: checked.otherLines,
    outputs,
    touched: new Set(checked.isIncremental ? checked.emitted : []),
    inputs: [...inputs.program, ...inputs.consulted],
    hasSources: inputs.program.some(mayHoldPipes),
    hasChanged: checked.hasChanged,
  };
}

function pipedFiles(program: string[], layout: Layout, around: Surroundings): Map<string, PipedFile> {
  const piped = new Map<string, PipedFile>();
  for (const path of program.filter(mayHoldPipes)) {
    const bytes = layout.files.get(layout.placeOf(path))?.read();
    const source = bytes ? decode(bytes as Buffer) : "";
    const file = mayNeedTypedText(source) && new PipedFile(path, source, around);
    if (file && file.facts.hasPipes) piped.set(path, file);
  }
  return piped;
}

/** The options that a compiled text depends on. */
function compileOptionsOf({ options, writesJavaScript }: Project): unknown {
  const { module, moduleDetection, target, jsx, useDefineForClassFields } = options;
  return writesJavaScript && [module, moduleDetection, target, jsx, useDefineForClassFields];
}

/** The packages that say whether their files are ES modules, and what they say. */
function packageTypesIn({ files }: Layout): unknown {
  return [...files].flatMap(([path, content]) => {
    const isOwn = basename(path) === "package.json" && !path.split(sep).includes("node_modules");
    return isOwn ? [[path, String(content.read()).match(/"type"\s*:\s*"\w+"/g)]] : [];
  });
}

/** A hash of all but the text of the sources. Some flags ask for all the work to be done, and make it unique. */
function shapeOf(tsc: Tsc, { options }: Project, program: string[], { files }: Layout): string {
  const json = [...files].flatMap(([path, { stamp }]) => (path.endsWith(".json") ? stamp : []));
  const isFresh = options.force || options.diagnostics || options.extendedDiagnostics;
  return digest(OUR_CODE, tsc.installed, program, json, isFresh ? Math.random() : 0);
}

/** The files whose compiled text `tsc` could not parse, each with the error that says so. */
function misreadFiles(found: Diagnostic[], piped: Map<string, PipedFile>): Map<PipedFile, Diagnostic> {
  const misread = new Map<PipedFile, Diagnostic>();
  for (const { place, message } of found) {
    const file = place && piped.get(place.file);
    const result = file && !file.facts.compileError && !misread.has(file) && file.compiled().result;
    if (result) misread.set(file, file.inSource(emit().unreadable(result, place.start, message)));
  }
  return misread;
}

/** The errors of those files that have none in `found`. An error in the user's own code explains the other. */
function notIn(found: Diagnostic[], misread: Map<PipedFile, Diagnostic>): Diagnostic[] {
  return [...misread].flatMap(([{ path }, error]) =>
    found.some(({ place }) => place?.file === path) ? [] : error,
  );
}

function settingsErrors(problem: string | undefined): Diagnostic[] {
  return problem ? [{ category: "error", code: SETTINGS_ERROR, message: problem, related: [] }] : [];
}
