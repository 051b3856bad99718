// Turns the tables of cases into projects, and runs pipe-tsc on them.
const { spawn } = require("node:child_process");
const blocks = require("./blocks");
const twins = require("./twins");

const inferredTypes = [...require("./inferred-types"), ...blocks.inferredTypes];
const mistakes = [...require("./mistakes"), ...blocks.mistakes];

const GLOBALS = `
interface User { name: string; tags: string[]; boss?: User }
type Outcome<T> = { ok: true; value: T } | { ok: false };
type Rule<T> = (text: string) => { value: T | null; remainder: string };
declare const n: number, list: number[], user: User | null, ages: Map<string, number>;
type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
declare const mixed: number | string[], lists: number[] | string[], shape: Shape;
declare function draw(shape: Shape): void;
declare function check(condition: unknown): asserts condition;
declare const stream: AsyncIterable<number>, $word: Rule<string>, $digit: Rule<number>;
declare const scaler: { factor: number; scale<R>(this: { factor: number }, x: number, body: (x: number) => R): R };
declare function later<T>(value: T): Promise<T>;
declare function request(method: "GET" | "PUT"): boolean;
declare function fail(reason: unknown): never;
declare function box<T, R>(input: T, body: (topic: T) => R): [R];
declare function take(count: number): <T, R>(input: T[], body: (topic: T) => R) => R[];
declare function andThen<T, R>(input: Outcome<T>, body: (topic: T) => Outcome<R>): Outcome<R>;
declare function cat<T, R>(rule: Rule<T>, body: (value: T) => Rule<R>): Rule<R>;
declare function meaning<T>(value: T): Rule<T>;
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(...proof: Same<A, B> extends true ? [] : [never]): void;
${blocks.GLOBALS}`;

const COMPILER_OPTIONS = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noEmit: true,
  target: "es2022",
  lib: ["es2022"],
  module: "preserve",
  moduleDetection: "force",
  types: [],
  skipLibCheck: true,
};

const tsconfig = (options) => ({ compilerOptions: { ...COMPILER_OPTIONS, ...options } });

const PIPE_TSC = "node_modules/pipe-adverbs/dist/pipe-tsc.cjs";

const pipeTsc = (project, ...flags) => project.run(process.execPath, [PIPE_TSC, ...flags]);

/** The first line of each error, as `{ file, line, column, code, message }`. */
function errorsIn(output) {
  return [...output.matchAll(/^(?:(\S+)\((\d+),(\d+)\): )?error TS(\d+): (.*)/gm)].map(
    ([, file, line, column, code, message]) => ({ file, line: +line, column: +column, code: +code, message }),
  );
}

/** Starts `pipe-tsc --watch`. `nextReport` gives the errors of its next round. */
function watch(project) {
  const watcher = spawn(process.execPath, [PIPE_TSC, "--watch"], { cwd: project.path() });
  const chunks = watcher.stdout[Symbol.asyncIterator]();
  async function nextReport() {
    let output = "";
    while (!output.includes("Watching for file changes")) output += (await chunks.next()).value.toString();
    return errorsIn(output);
  }
  return { nextReport, stop: () => watcher.kill() };
}

/** Splits a text with one ‸ into the text without it, and where it stood. */
function marked(text) {
  const lines = text.slice(0, text.indexOf("‸")).split("\n");
  return { source: text.replace("‸", ""), line: lines.length, column: lines.at(-1).length + 1 };
}

function typeCase(code, type) {
  const statements = code.includes("const result") ? code : `const result = ${code};`;
  return `${statements}\nexport const proof = () => same<typeof result, ${type}>();\n`;
}

/** Side 1 has the pipes, and side 2 has none. */
const twinCase = (code, side) => `export function f() { ${code.replace(/«(.*)¦(.*)»/, `$${side}`)} }`;

const FILES = {
  "globals.d.ts": GLOBALS,
  "control.ts": typeCase("n |> (% as any)", "number"),
  ...Object.fromEntries([
    ...inferredTypes.map(([, code, type], i) => [`type${i}.ts`, typeCase(code, type)]),
    ...mistakes.map(([, code], i) => [`mistake${i}.ts`, marked(code).source]),
    ...twins.flatMap(([, code], i) => [1, 2].map((side) => [`twin${i}-${side}.ts`, twinCase(code, side)])),
  ]),
};

/** TypeScript 7 names the property that an argument lacks, and never tires of suggesting a spelling. */
const CODES_BEFORE_7 = { 2739: 2345, 2740: 2345, 2741: 2345, 2552: 2304 };

/** Declares a test for every case. All of them share one run of pipe-tsc. */
function testCases(createProject, { isNative = false } = {}) {
  const kindOf = (code) => (isNative && CODES_BEFORE_7[code]) || code;
  let errors;
  const errorsOf = (name) => errors.filter(({ file }) => file === name);

  beforeAll(() => {
    const project = createProject();
    project.write({ "tsconfig.json": tsconfig(), ...FILES });
    errors = errorsIn(pipeTsc(project).output);
    project.remove();
  });

  test("the check of a type refuses any", () => {
    expect(errorsOf("control.ts")).toMatchObject([{ line: 2 }]);
  });

  test.each(inferredTypes.map(([name], i) => [name, i]))("infers %s", (_, i) => {
    expect(errorsOf(`type${i}.ts`)).toEqual([]);
  });

  test.each(mistakes.map((mistake, i) => [...mistake, i]))("reports %s", (_, text, code, i) => {
    const { line, column } = marked(text);
    const found = errorsOf(`mistake${i}.ts`).map((error) => [error.line, error.column, kindOf(error.code)]);
    expect(found).toEqual([[line, column, kindOf(code)]]);
  });

  test.each(twins.map((twin, i) => [...twin, i]))("treats %s as without pipes", (_, __, count, i) => {
    const [piped, plain] = [1, 2].map((side) => errorsOf(`twin${i}-${side}.ts`).map(({ code }) => code));
    expect(plain).toHaveLength(count);
    expect(piped).toEqual(plain);
  });

  test.each([
    `Cannot find name 'map'. This adverb needs an import: import { map } from "pipe-adverbs/runtime";`,
    `'sum' is no member of 'Adverb'. This adverb needs an import: import { sum } from "pipe-adverbs/runtime";`,
    `This block has the adverb 'maybe' as its modifier. Use this one: import { maybeContext } from "pipe-adverbs/contexts";`,
  ])("names the missing import: %s", (expected) => {
    expect(errors.filter(({ message }) => message === expected)).toHaveLength(1);
  });

  test("messages name the topic as the source does", () => {
    const messages = errors.map(({ message }) => message);
    expect(messages).toContain("'%' is possibly 'null'.");
    expect(messages.join("\n")).not.toMatch(/__pipe|helpers/);
  });
}

module.exports = { GLOBALS, PIPE_TSC, errorsIn, marked, pipeTsc, testCases, tsconfig, watch };
