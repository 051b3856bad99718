// Reads as much of the command line as we act on. `tsc` checks it, and acts on the rest.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { isScriptFile } from "@pipe-adverbs/parser/meaning/dialects";
import { FOLDER_OPTIONS } from "@pipe-adverbs/disk/tsconfig";

/** The flags that we carry out ourselves, and so do not pass on. */
const OURS = [
  ...["build", "project", "watch", "verbose", "dry", "force", "builders", "stopBuildOnErrors"],
  ...["pretty", "quiet", "preserveWatchOutput", "listEmittedFiles", "noEmitOnError"],
] as const;

/** With one of these, `tsc` reads no source file. */
const WITHOUT_SOURCES = ["help", "all", "version", "init", "showConfig", "clean"] as const;

const REFUSED = {
  locale: "it reads the compiler's messages in English",
  runExternalCode: "content mappers cannot run in its copy of the project",
  generateTrace: "the trace would describe generated code",
  generateCpuProfile: "the compiler runs more than once",
  pprofDir: "the compiler runs more than once",
} as const;

/** The other options that we read, from the command line or from a config. */
const READ = [
  ...FOLDER_OPTIONS,
  ...["noEmit", "emitDeclarationOnly", "listFilesOnly", "declaration", "composite", "incremental"],
  ...["module", "moduleDetection", "target", "jsx", "useDefineForClassFields", "experimentalDecorators"],
  ...["inlineSourceMap", "libReplacement", "diagnostics", "extendedDiagnostics", "mapRoot", "sourceRoot"],
] as const;

type Name = (typeof OURS | typeof WITHOUT_SOURCES | typeof READ)[number] | keyof typeof REFUSED;
export type Options = Partial<Record<Name, string | boolean | null>>;

const NAMES: string[] = [...OURS, ...WITHOUT_SOURCES, ...READ, ...Object.keys(REFUSED)];
const SHORT = { b: "build", p: "project", w: "watch", q: "quiet", h: "help", "?": "help", i: "incremental" };
const SHORT_ALONE = { ...SHORT, v: "version", d: "declaration", m: "module", t: "target" };
const SHORT_IN_BUILD = { ...SHORT, v: "verbose", d: "dry", f: "force" };
/** Under `--build`, a word after any other flag names a project. */
const VALUED_IN_BUILD = /^(builders|checkers|locale|pprofDir|generateTrace|generateCpuProfile)$/i;

export interface Flag {
  name: string;
  value?: string;
}

export interface Command {
  /** All arguments, with the contents of each `@file` in its place. */
  args: string[];
  options: Options;
  /** The flags that each run of `tsc` gets. */
  flags: Flag[];
  /** Source files, or under `--build` projects. */
  operands: string[];
  readsSources: boolean;
  /** Why the command cannot work in a project with pipes. */
  refusal?: string;
}

export function readCommand(given: string[]): Command {
  const args = given.flatMap(expandResponseFile);
  const isBuild = /^--?b(uild)?$/i.test(args[0] ?? "");
  const short: Record<string, string> = isBuild ? SHORT_IN_BUILD : SHORT_ALONE;
  const all: Flag[] = [];
  const operands: string[] = [];
  args.forEach((arg, i) => {
    if (arg.startsWith("-")) {
      const word = arg.replace(/^--?/, "").toLowerCase();
      all.push({ name: short[word] ?? NAMES.find((name) => name.toLowerCase() === word) ?? word });
    } else if (args[i - 1]?.startsWith("-") && isValue(all.at(-1)!.name, arg, isBuild))
      all.at(-1)!.value = arg;
    else operands.push(arg);
  });

  const options: Options = Object.fromEntries(all.map((flag) => [flag.name, valueOf(flag)]));
  const refused = Object.entries(REFUSED).find(([name]) => options[name as Name]);
  return {
    args,
    options,
    flags: all.filter(({ name }) => !(OURS as readonly string[]).includes(name) && !(name in REFUSED)),
    operands,
    readsSources: !WITHOUT_SOURCES.some((name) => options[name]),
    refusal: refused && `With TypeScript 7, pipe-tsc cannot take --${refused[0]}, because ${refused[1]}.`,
  };
}

const isLiteral = (word: string): boolean => /^(true|false|null)$/.test(word);

function isValue(name: string, word: string, isBuild: boolean): boolean {
  if (isLiteral(word)) return true;
  return isBuild ? VALUED_IN_BUILD.test(name) : !isScriptFile(word) || /^project$|Dir$|File$/i.test(name);
}

function valueOf({ name, value = "true" }: Flag): Options[Name] {
  if (isLiteral(value)) return JSON.parse(value);
  return (FOLDER_OPTIONS as readonly string[]).includes(name) ? resolve(value) : value;
}

function expandResponseFile(arg: string): string[] {
  if (!arg.startsWith("@") || !existsSync(arg.slice(1))) return [arg];
  const words = readFileSync(arg.slice(1), "utf8").matchAll(/"([^"]*)"|\S+/g);
  return Array.from(words, ([word, quoted]) => quoted ?? word);
}
