// Runs each recipe of docs/bundlers.md against the real tool. Vite has a file of its own.
const { rmSync } = require("node:fs");
const { filesIn } = require("../support/docs");
const { TARBALL, installProject } = require("./support/project");

const RECIPES = filesIn("docs/bundlers.md");

const orders = (typed) => `// Ünïcode, and a comment before the first import.
export const itemsOf = (user${typed ? ": { orders: { items: string[] }[] }" : ""}) =>
  user |@maybe> %.orders |@each: order> order.items;

export const failLater = async () =>
  [""] |@each: text> await text
  |> new URL(%);
`;

const sources = (extension) => ({
  [`src/orders.${extension}`]: orders(extension === "ts"),
  "src/plain.js": `export const operator = "|>";`,
  "src/index.js": `import { failLater, itemsOf } from "./orders.${extension}";
import { operator } from "./plain.js";

console.log({ orders: [{ items: ["a", "b"] }, { items: ["c"] }] } |> itemsOf(%) |> Array.from(%).join(operator));
failLater().catch(console.error);
`,
});

const HOSTS = [
  { name: "Rollup", command: "rollup --config", extension: "js" },
  { name: "Rolldown", command: "rolldown --config" },
  { name: "esbuild", command: "node esbuild.mjs" },
  { name: "webpack", command: "webpack", extension: "js", bundle: "dist/main.js" },
  { name: "Rspack", command: "rspack", bundle: "dist/main.js" },
  { name: "Bun", command: "bun bun-build.mjs", bundle: "dist/index.js" },
];

let project;
beforeAll(() => {
  project = installProject([
    TARBALL,
    ...[
      "rollup@4",
      "@rollup/plugin-node-resolve@16",
      "@rollup/plugin-sucrase@5",
      "rolldown@1",
      "esbuild@0.28",
    ],
    ...["webpack@5", "webpack-cli@7", "ts-loader@9", "@rspack/core@2", "@rspack/cli@2", "bun@1", "vite@8"],
    ...["typescript@6.0", "@types/node@20", "@types/bun@1"],
  ]);
});

beforeEach(() => {
  for (const folder of ["src", "dist"]) rmSync(project.path(folder), { recursive: true, force: true });
  project.write(RECIPES);
});

function run(command) {
  const [tool, ...args] = command.split(" ");
  return project.run(tool, args, { NO_COLOR: "1" });
}

/** Rewrites the recipes, as a user would. */
function editRecipes(before, after) {
  for (const file of Object.keys(RECIPES))
    project.write({ [file]: project.read(file).replace(before, after) });
}

function expectToBuild({ command, extension = "ts", bundle = "dist/index.mjs" }) {
  project.write(sources(extension));
  expect(run(command)).toMatchObject({ status: 0 });
  const { stdout, stderr } = run(`node --enable-source-maps ${bundle}`);
  expect(stdout).toBe("a|>b|>c\n");
  expect(stderr).toMatch(new RegExp(String.raw`new URL .*\n.*src/orders\.${extension}:7:6\b`));
}

describe.each(HOSTS)("$name", (host) => {
  const { command, bundle = "dist/index.mjs" } = host;

  test("builds a bundle that runs, with source maps", () => {
    expectToBuild(host);
  });

  test("takes options, and provides Adverb to a file without pipes", () => {
    editRecipes("[pipes()", `[pipes({ topicToken: "^^" })`);
    project.write({
      "src/index.js": `import { maybe } from "./lone.js"; console.log(7 |@maybe> ^^ % 4);`,
      "src/lone.js": `export const { maybe } = Adverb;`,
    });
    expect(run(command)).toMatchObject({ status: 0 });
    expect(run(`node ${bundle}`).output).toBe("3\n");
  });

  test("compiles a context block in a file without pipes", () => {
    project.write({
      "src/index.js": "console.log(in @maybe { const n =* 2; return n + 1; });",
    });
    expect(run(command)).toMatchObject({ status: 0 });
    expect(run(`node ${bundle}`).output).toBe("3\n");
  });

  test("fails on a mistake, and names its place", () => {
    project.write({ "src/index.js": "\nconsole.log(1 |@maybe> % |> 2);" });
    const { status, output } = run(command);
    expect(output).toMatch(/index\.js.*topic.*\(2:28\)|topic.*\(2:28\)[^]*index\.js:2:28/);
    expect(status).not.toBe(0);
  });
});

test("Rollup compiles TypeScript with Sucrase", () => {
  editRecipes(
    "[pipes()",
    `[(await import("@rollup/plugin-sucrase")).default({ transforms: ["typescript"] }), pipes()`,
  );
  expectToBuild({ command: "rollup --config" });
});

test("webpack compiles TypeScript with ts-loader", () => {
  const rule = String.raw`{ test: /\.ts$/, loader: "ts-loader", options: { transpileOnly: true, configFile: "ts-loader.json" } }`;
  editRecipes("plugins:", `module: { rules: [${rule}] }, plugins:`);
  project.write({
    "ts-loader.json": { compilerOptions: { sourceMap: true, target: "es2022", rootDir: "src" } },
  });
  expectToBuild({ command: "webpack", bundle: "dist/main.js" });
});

test.each(HOSTS.filter(({ name }) => /esbuild|webpack|Rspack/.test(name)))(
  "$name leaves a file alone that is imported as text",
  ({ command, bundle = "dist/index.mjs" }) => {
    project.write({
      "src/index.js": `import text from "./sample.js" with { type: "text" }; console.log(text);`,
      "src/sample.js": "1 |@each> [%]",
    });
    expect(run(command)).toMatchObject({ status: 0 });
    expect(run(`node ${bundle}`).output).toBe("1 |@each> [%]\n");
  },
);

test("Bun corrects an inline source map too", () => {
  editRecipes(`"linked"`, `"inline"`);
  expectToBuild(HOSTS.at(-1));
});

test("Bun runs files and tests", () => {
  project.write({
    ...sources("ts"),
    "src/double.cjs": "module.exports = (list) => [...(list |@each> [%, %])];",
    "src/double.test.ts": `import { expect, test } from "bun:test";
      test("double", () => [1] |@maybe> require("./double.cjs")(%) |> expect(%).toEqual([1, 1]));`,
  });
  expect(run("bun src/index.js")).toMatchObject({
    stdout: "a|>b|>c\n",
    stderr: expect.stringContaining("orders.ts:7:"),
  });
  expect(run("bun test")).toMatchObject({ status: 0, output: expect.stringContaining("1 pass") });
});

test("each plugin has the type that its host asks for", () => {
  const types = {
    vite: `import("vite").PluginOption`,
    rollup: `import("rollup").Plugin`,
    rolldown: `import("rolldown").Plugin`,
    esbuild: `import("esbuild").Plugin`,
    webpack: `import("webpack").WebpackPluginInstance`,
    rspack: `import("@rspack/core").RspackPluginInstance`,
    bun: `Bun.BunPlugin`,
  };
  const uses = Object.entries(types).map(
    ([host, type]) => `import ${host} from "pipe-adverbs/${host}";
      ${host}({ optimize: false }) satisfies ${type};
      // @ts-expect-error
      ${host}({ optimise: false });`,
  );
  project.write({ "src/types.mts": uses.join("\n") });
  expect(run("tsc --noEmit --skipLibCheck --module nodenext --types node,bun src/types.mts").output).toBe("");
});
