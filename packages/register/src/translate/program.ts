// Makes the TypeScript program that a file is emitted from. That holds the one file, unless the file needs
// `emitDecoratorMetadata`: only the declaration of a type tells what to write for it, and whether to import it.
import { getLibFiles, libFolderInMemoryPath, matchFiles, ts } from "@ts-morph/common";
import { mayNeedCompiling } from "@pipe-adverbs/compile/filter";
import { extname, sep } from "node:path";
import { ask, noteReading } from "../cache/readings";
import { isProjectFile } from "../files";
import { isDeclarationFile, type ModuleFormat } from "@pipe-adverbs/parser/meaning";
import type { Job } from "./job";
import { compilePipes } from "./pipes";

interface FileInProgram {
  program: ts.Program;
  source: ts.SourceFile;
  hasReadDisk: boolean;
}

interface Reusable {
  /** The latest one, which often has the next file too. */
  program?: ts.Program;
  parsed: Map<string, ts.SourceFile>;
}

const byOptions = new Map<string, Reusable>();

/** All that TypeScript may learn of the disk, in such a way that the cache learns it too. */
const DISK = {
  fileExists: (path: string) => ask("isFile", path),
  directoryExists: (path: string) => ask("isFolder", path),
  getDirectories: (path: string) => ask("listing", path).directories,
  readFile: (path: string) => ask("text", path),
  realpath: (path: string) => ask("realPath", path),
};

const NO_DISK: typeof DISK = {
  fileExists: () => false,
  directoryExists: () => false,
  getDirectories: () => [],
  readFile: () => undefined,
  realpath: (path) => path,
};

const { useCaseSensitiveFileNames } = ts.sys;

const CONFIG_HOST: ts.ParseConfigFileHost = {
  ...DISK,
  useCaseSensitiveFileNames,
  getCurrentDirectory: () => process.cwd(),
  readDirectory: (path, extensions, excludes = [], includes, depth) =>
    matchFiles(
      ...([path, extensions, excludes, includes, useCaseSensitiveFileNames, process.cwd(), depth] as const),
      (folder) => ask("listing", folder),
      DISK.realpath,
      DISK.directoryExists,
    ),
  onUnRecoverableConfigFileDiagnostic() {},
};

export function programFor(
  code: string,
  format: ModuleFormat,
  options: ts.CompilerOptions,
  job: Job,
): FileInProgram {
  const name = job.file.replaceAll(sep, "/") + (extname(job.file) ? "" : ".js");
  // TypeScript inlines no `const enum` in an isolated module, so a member could not be used before it.
  const isolatedModules = !/\bconst\s+enum\b/.test(code);
  const alone = { ...options, allowJs: true, isolatedModules, noResolve: true, noLib: true, types: [] };
  const host = hostFor(NO_DISK, format, new Map(), (file) => (file === name ? code : undefined));
  const program = ts.createProgram([name], alone, host);
  const source = program.getSourceFile(name)!;
  const needsTypes = options.emitDecoratorMetadata && hasDecorator(source);
  return needsTypes
    ? programWithImports(name, code, format, options, job)
    : { program, source, hasReadDisk: false };
}

function hasDecorator(node: ts.Node): boolean {
  return ts.isDecorator(node) || (ts.forEachChild(node, hasDecorator) ?? false);
}

function programWithImports(
  name: string,
  code: string,
  format: ModuleFormat,
  options: ts.CompilerOptions,
  job: Job,
): FileInProgram {
  const key = JSON.stringify([job.tsconfig!.path, format, options]);
  const state: Reusable = byOptions.get(key) ?? { parsed: new Map() };
  byOptions.set(key, state);
  const known = state.program?.getSourceFile(name);
  if (known?.text === code && !state.program!.isSourceFileFromExternalLibrary(known))
    return { program: state.program!, source: known, hasReadDisk: true };

  const project = ts.getParsedCommandLineOfConfigFile(
    job.tsconfig!.path.replaceAll(sep, "/"),
    undefined,
    CONFIG_HOST,
  )!;
  const { baseUrl, paths, pathsBasePath, rootDirs, customConditions, typeRoots, configFilePath } =
    project.options;
  const { types = ["*"], strict, strictNullChecks } = project.options;
  const withImports = {
    ...options,
    ...{ baseUrl, paths, pathsBasePath, rootDirs, customConditions, typeRoots, configFilePath },
    ...{ types, strict, strictNullChecks, lib: ["lib.esnext.d.ts"] },
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  state.parsed.delete(name);
  // The programs of later files will take this one as it is parsed now.
  noteReading("text", job.file, job.text);
  const libraries = new Map(
    getLibFiles().map(({ fileName, text }) => [`${libFolderInMemoryPath}/${fileName}`, text]),
  );
  const read = (file: string) =>
    file === name ? code : (libraries.get(file) ?? readWithoutPipes(file, job));
  const roots = [name, ...project.fileNames.filter(isDeclarationFile)];
  state.program = ts.createProgram(roots, withImports, hostFor(DISK, format, state.parsed, read));
  return { program: state.program, source: state.program.getSourceFile(name)!, hasReadDisk: true };
}

function readWithoutPipes(file: string, job: Job): string | undefined {
  const text = DISK.readFile(file);
  if (text === undefined) return undefined;
  try {
    return isProjectFile(file) && mayNeedCompiling(text) ? compilePipes({ ...job, file, text }).code : text;
  } catch {
    // TypeScript reads past a fault, which is reported if that file ever runs.
    return text;
  }
}

/** Gives each file of the project the same format, since any of them may be emitted from this program. */
function hostFor(
  disk: typeof DISK,
  format: ModuleFormat,
  parsed: Map<string, ts.SourceFile>,
  read: (file: string) => string | undefined,
): ts.CompilerHost {
  const impliedNodeFormat = format === "module" ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
  return {
    ...ts.createCompilerHost({}),
    ...disk,
    getDefaultLibLocation: () => libFolderInMemoryPath,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    getSourceFile(file, given) {
      const text = parsed.has(file) ? undefined : read(file);
      const settings = given as ts.CreateSourceFileOptions;
      if (text !== undefined)
        parsed.set(
          file,
          ts.createSourceFile(
            file,
            text,
            file.includes("/node_modules/") ? settings : { ...settings, impliedNodeFormat },
            true,
          ),
        );
      return parsed.get(file);
    },
  };
}
