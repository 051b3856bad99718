// Finds the commands in a script of package.json, behind the programs that only start them.
import { basename, resolve } from "node:path";
import { isScriptFile } from "@pipe-adverbs/parser/meaning/dialects";
import type { ConfigFile, Item, Range } from "./config/item";

/** Text without its quotes and escapes. Each character, and the end, has its offset in the file. */
interface Text {
  text: string;
  offsets: number[];
}

export interface Word extends Text, Range {}

export interface Command {
  /** The name of the script that has it. */
  script: string;
  file: ConfigFile;
  folder: string;
  /** The name of the program, without its folder or version. */
  program: string;
  /** The program as it is written, and its arguments. */
  words: Word[];
  /** Where a prefix can go: before the program, or before the `npx` that fetches it. */
  start: number;
  /** Where a variable can be set: before all that starts the program. */
  head: number;
  variables: Map<string, Word>;
  isMirrored: boolean;
  /** Whether it is one argument of another program, and needs quotes once it has more words or flags. */
  needsQuotes?: boolean;
}

type Context = Omit<Command, "program" | "words" | "start"> & { scripts: string[] };

const FETCHERS = ["npx", "pnpx", "bunx", "npm", "pnpm", "yarn", "bun"];

/** The programs and keywords that run the rest of their arguments, each with its flags that take a value. */
const STARTERS: Record<string, string[]> = {
  ...Object.fromEntries(
    [...FETCHERS, "run", "exec", "dlx", "x"].map((name) => [
      name,
      ["-p", "--package", "--filter", "-F", "--workspace", "--cwd", "--dir", "-C"],
    ]),
  ),
  ...Object.fromEntries(
    "cross-env export time if then else do ! { dotenvx".split(" ").map((name) => [name, []]),
  ),
  env: ["-u"],
  dotenv: ["-e", "-v", "-c"],
  "env-cmd": ["-f", "-e"],
  c8: ["-r", "--reporter", "-o", "-x", "--exclude", "-n", "--include"],
  nyc: ["-r", "--reporter", "-x", "--exclude", "-n", "--include"],
};

/** The programs whose arguments are scripts: all of them, or those after these flags. */
const SHELLS: Record<string, string[] | "all"> = {
  concurrently: "all",
  conc: "all",
  "cross-env-shell": "all",
  sh: ["-c"],
  bash: ["-c"],
  nodemon: ["--exec", "-x"],
  chokidar: ["-c", "--command"],
};

const FLAGS_WITH_FILES = [
  "-r",
  "--require",
  "--import",
  "--loader",
  "--preload",
  "--env-file",
  "--watch-path",
];

const TOKEN = /(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|\$\([^)]*\)|[<>]&|[^\s;|&()"'])+|([;|&()\n])/g;

/** `scripts` has the names of the package's scripts, since `yarn tsc` may run one of those. */
export function commandsIn(item: Item, script: string, folder: string, scripts: string[]): Command[] {
  const { file, start, end } = item;
  const characters = [...file.text.slice(start + 1, end - 1).matchAll(/\\u.{4}|\\.|[^]/g)];
  const offsets = [...characters.map(({ index }) => start + 1 + index), end - 1];
  const context = { script, file, folder, scripts, head: start + 1, variables: new Map(), isMirrored: false };
  return commandsOfText({ text: item.text!, offsets }, context);
}

/** The arguments that are not flags, nor the files that Node's flags name. */
export const operandsOf = (words: Word[]): Word[] =>
  words.filter(
    ({ text }, index) =>
      index > 0 && !text.startsWith("-") && !FLAGS_WITH_FILES.includes(words[index - 1].text),
  );

/** Whether the command has the program that `pattern` starts with, and each of its other words. */
export function matches({ program, words }: Command, pattern: string): boolean {
  const [name, ...others] = pattern.split(" ");
  return (
    program === name &&
    others.every((other) => words.some(({ text }) => text === other || text.startsWith(`${other}=`)))
  );
}

/** The value of one of these flags, whether it follows a space or `=`. */
export function valueOfFlag({ words }: Command, flags: string[]): string | undefined {
  const index = words.findIndex(({ text }) => flags.includes(text.split("=")[0]));
  if (index < 0) return undefined;
  const value = /=(.*)/.exec(words[index].text)?.[1] ?? words[index + 1]?.text;
  return value?.startsWith("-") ? undefined : value;
}

function commandsOfText(script: Text, outer: Context): Command[] {
  const groups: Word[][] = [[]];
  for (const { 0: written, 1: operator, index } of script.text.matchAll(TOKEN)) {
    if (written.startsWith("#")) break;
    if (operator) groups.push([]);
    else groups.at(-1)!.push(wordAt(script, index, written));
  }
  const context = { ...outer, variables: new Map(outer.variables) };
  return groups.flatMap((words) => {
    if (words[0]?.text === "cd" && words[1]) context.folder = resolve(context.folder, words[1].text);
    // Variables that are set before no command hold for the rest of the script.
    const setsOnly = words.every(
      (word, index) => isAssignment(word) || (index === 0 && word.text === "export"),
    );
    const variables = setsOnly ? context.variables : new Map(context.variables);
    return commandsOfWords(words, { ...context, variables, head: words[0]?.start });
  });
}

function wordAt({ offsets }: Text, at: number, written: string): Word {
  const word: Word = { text: "", offsets: [], start: offsets[at], end: offsets[at + written.length] };
  let [quote, last] = ["", word.start];
  for (const { 0: piece, index } of written.matchAll(/\\["' ]|[^]/g)) {
    if (quote ? piece === quote : piece === '"' || piece === "'") {
      quote = quote ? "" : piece;
      continue;
    }
    word.text += piece.at(-1);
    word.offsets.push(offsets[at + index]);
    last = offsets[at + index + piece.length];
  }
  word.offsets.push(last);
  return word;
}

const isBare = ({ start, offsets }: Word): boolean => start === offsets[0];

const isAssignment = ({ text }: Word): boolean => /^\w+=/.test(text);

function commandsOfWords(words: Word[], context: Context, start?: number): Command[] {
  const [first, ...args] = words;
  if (!first) return [];
  if (isAssignment(first)) {
    context.variables.set(first.text.split("=")[0], first);
    return commandsOfWords(args, context);
  }
  const program = basename(first.text).replace(/(\.([cm]?js|cmd)|@.*)$/, "");
  const operands = operandsOf(words);

  if (program === "pipe-adverbs" && args[0]?.text === "mirror") {
    const dashes = args.findIndex(({ text }) => text === "--");
    return commandsOfWords(args.slice(Math.max(dashes, 0) + 1), { ...context, isMirrored: true });
  }
  if (program === "node" && operands[0]?.text.includes("node_modules/")) {
    const [tool, ...rest] = words.slice(words.indexOf(operands[0]));
    return commandsOfWords([{ ...tool, start: first.start }, ...rest], context, start);
  }
  if (Object.hasOwn(SHELLS, program)) {
    const flags = SHELLS[program];
    const scripts = args.filter((_, index) => flags === "all" || flags.includes(words[index].text));
    // With no quotes, as in `nodemon --exec ts-node app.ts`, the script is the rest of the words.
    if (flags !== "all" && scripts.length > 0 && isBare(scripts[0])) {
      return commandsOfWords(args.slice(args.indexOf(scripts[0])), { ...context, needsQuotes: true });
    }
    if (scripts.length > 0)
      return scripts.flatMap((script) => commandsOfText(script, { ...context, needsQuotes: isBare(script) }));
  }
  if (Object.hasOwn(STARTERS, program) && !runsBunItself(program, operands)) {
    const takesValue = (index: number): boolean => STARTERS[program].includes(words[index].text);
    const next = args.findIndex(({ text }, index) => !text.startsWith("-") && !takesValue(index));
    const mayRunScript = ["run", "pnpm", "yarn", "bun"].includes(program);
    if (next < 0 || (mayRunScript && context.scripts.includes(args[next].text))) return [];
    return commandsOfWords(
      args.slice(next),
      context,
      start ?? (FETCHERS.includes(program) ? first.start : start),
    );
  }
  return [{ ...context, program, words, start: start ?? first.start }];
}

function runsBunItself(program: string, operands: Word[]): boolean {
  const [first = "", second = ""] = operands.map(({ text }) => text);
  return (
    program === "bun" && (["test", "build"].includes(first) || isScriptFile(first === "run" ? second : first))
  );
}
