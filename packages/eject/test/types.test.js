// Ejected TypeScript passes plain tsc, with the types that it had.
const { linkedProject } = require("../../../test/support/project");
const { command } = require("./support");
const cases = require("./typed-cases");

const GLOBALS = `
interface User { name: string; tags: string[]; boss?: User }
declare const n: number, list: number[], user: User | null;
declare function later<T>(value: T): Promise<T>;
declare function request(method: "GET" | "PUT"): boolean;
declare function box<T, R>(input: T, body: (topic: T) => R): [R];
declare const scaler: { factor: number; scale<R>(this: { factor: number }, x: number, body: (x: number) => R): R };
declare const boxes: { applyFrom<T, U>(input: T[], rest: (value: T) => U[]): U[]; return<T>(value: T): T[] };
declare const lazy: {
  run<T>(body: () => T[]): Set<T>;
  delay<T>(body: () => T[]): () => T[];
  yield<T>(item: T): T[];
  combine<A, B>(first: A[], rest: () => B[]): (A | B)[];
};
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(...proof: Same<A, B> extends true ? [] : [never]): void;
`;

const compilerOptions = {
  ...{ strict: true, noUnusedLocals: true, noUnusedParameters: true, noEmit: true, skipLibCheck: true },
  ...{ target: "es2022", lib: ["es2022"], module: "preserve", types: [] },
};

function moduleOf(code, type) {
  const statements = code.includes("const result") ? code : `const result = ${code};`;
  return `${statements}\nexport const proof = () => same<typeof result, ${type}>();\n`;
}

let project, output;

beforeAll(() => {
  project = linkedProject({
    "tsconfig.json": { compilerOptions },
    "globals.d.ts": GLOBALS,
    "control.ts": moduleOf("n |@maybe> String(%)", "number"),
    ...Object.fromEntries(cases.map(([, code, type], index) => [`case${index}.ts`, moduleOf(code, type)])),
  });
  expect(command(project, "eject", "--runtime-module", "pipe-adverbs/runtime", ".")).toMatchObject({
    status: 0,
  });
  output = project.run("tsc").output.split("\n");
});
afterAll(() => project.remove());

const errorsOf = (file) =>
  output.filter((line) => line.startsWith(`${file}(`)).map((line) => `${line}\n${project.read(file)}`);

test("a wrong type is an error", () => expect(errorsOf("control.ts")).toHaveLength(1));

test.each(cases.map(([name], index) => [name, index]))("%s", (_, index) => {
  expect(errorsOf(`case${index}.ts`)).toEqual([]);
});
