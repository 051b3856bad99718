// A small library that follows the recipe under "Declarations" in docs/bundlers.md, and its users.
const { existsSync, mkdirSync, readdirSync, symlinkSync } = require("node:fs");
const { appIn, mustRun } = require("./project");
const { recipeIn } = require("./recipes");

const RECIPE = recipeIn("docs/bundlers.md", "library");

const SOURCES = {
  "src/index.ts": `export { lengthOf, lengthOf as default } from "./text.js";`,
  "src/text.ts": "export const lengthOf = (text?: string) => text |@maybe> %.trim() |> %.length;",
};

const USE = `import main, { lengthOf } from "my-library";
  declare const console: { log(...values: unknown[]): void };
  const length: number | undefined = lengthOf(" tea ");
  // @ts-expect-error
  const sure: number = main();
  console.log(length, sure);`;

let count = 0;

const libraryIn = (project, files = {}) =>
  appIn(project, `library-${count++}`, { ...RECIPE, ...SOURCES, ...files });

const declarationsIn = (library) =>
  existsSync(library.path("dist"))
    ? readdirSync(library.path("dist"), { recursive: true }).filter((file) => /\.d\.[cm]?ts$/.test(file))
    : [];

/** Builds the library with that bundler. An ES module and a CommonJS one then check its types, and run it. */
function expectRecipeToWork(project, bundler) {
  const library = libraryIn(project, { "package.json": RECIPE["package.json"].replace("tsup", bundler) });
  mustRun(library, "npm run build");

  const compilerOptions = { strict: true, module: "node16", lib: ["es2022"], types: [] };
  const user = appIn(project, `user-${count++}`, {
    "package.json": {},
    "tsconfig.json": { compilerOptions },
    "use.mts": USE,
    "use.cts": USE,
  });
  mkdirSync(user.path("node_modules"));
  symlinkSync(library.path(), user.path("node_modules/my-library"));
  mustRun(user, "tsc");
  for (const file of ["use.mjs", "use.cjs"]) expect(mustRun(user, `node ${file}`)).toBe("3 undefined\n");
}

function expectToBeStopped(library, command) {
  const [tool, ...args] = command.split(" ");
  const { status, output } = library.run(tool, args);
  expect(output).toMatch(
    /src\/text\.ts has pipes.*pipe-tsc --emitDeclarationOnly.*bundlers\.md#declarations/,
  );
  expect(status).not.toBe(0);
  expect(declarationsIn(library)).toEqual([]);
}

/** The recipe's tsconfig.json, with other options. */
function tsconfigWith(options) {
  const config = JSON.parse(RECIPE["tsconfig.json"]);
  return { "tsconfig.json": { ...config, compilerOptions: { ...config.compilerOptions, ...options } } };
}

/** A file whose declarations no pipe affects. */
const STATED = {
  "src/text.ts": `export function lengthOf(text?: string): number | undefined {
    return text |@maybe> %.trim() |> %.length;
  }`,
};

function expectRightTypes(library, command) {
  mustRun(library, command);
  expect(declarationsIn(library).map((file) => library.read(`dist/${file}`))).toContainEqual(
    expect.stringContaining("number | undefined"),
  );
}

module.exports = {
  RECIPE,
  STATED,
  declarationsIn,
  expectRecipeToWork,
  expectRightTypes,
  expectToBeStopped,
  libraryIn,
  tsconfigWith,
};
