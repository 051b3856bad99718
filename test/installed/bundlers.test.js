// Runs each recipe of docs/bundlers.md against the real tool. Vite has a file of its own.
const { spawn } = require("node:child_process");
const { readFileSync, rmSync, symlinkSync } = require("node:fs");
const { createInterface } = require("node:readline");
const { stripVTControlCharacters } = require("node:util");
const { filesIn } = require("../support/docs");
const { TARBALL, installProject, mustRun } = require("./support/project");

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

const SAMPLE = "\uFEFF1 |@each> [^^]";

/** The start of an MPEG stream, whose extension is ".ts". It is not UTF-8. */
const CLIP = Buffer.from([0x47, 0x40, 0x00, 0x10, 0xff, 0xfe, 0x80, 0x7c, 0x3e]);

/** One file of each kind that a plugin could take for another. Each script notes that it ran. */
const ODD_FILES = {
  "src/package.json": {
    type: "module",
    browser: { "./server.js": false, "./gone.js": false, hidden: false },
  },
  "src/index.js": `import "./start.js";
    import { maybe } from "./lone.js";
    import "./block.js";
    import "./mentions-module.js";
    import "./commonjs/no-signs.js";
    import "./C#/folder.js";
    import "./server.js";
    import "./gone.js";
    import "hidden";
    import "linked";
    import text from "./sample.raw.js";
    maybe(7, (n) => n |@maybe> note("option", ^^ % 4));
    note("text", text.trim());`,
  "src/start.js": "globalThis.note = (name, value) => console.log(name, value);",
  "src/lone.js": "export const { maybe } = Adverb;",
  "src/block.js": `note("block", in @maybe { const n =* 2; return n + 1; });`,
  "src/mentions-module.js": `note("module", typeof module |@maybe> typeof ^^);`,
  "src/commonjs/package.json": { type: "commonjs" },
  "src/commonjs/no-signs.js": `note("commonjs", 1 |@maybe> ^^ + 1);`,
  "src/C#/folder.js": `note("folder", 1 |> ^^ + 1);`,
  "src/suffix.js": `note("suffix", 1 |> ^^ + 1);`,
  "src/server.js": `note("server", 1 |> ^^ + 1);`,
  "src/sample.raw.js": SAMPLE,
  "src/sample.js": SAMPLE,
  "src/clip.ts": CLIP,
  "linked/index.js": `note("linked", 1 |> ^^ + 1);`,
  "hidden/index.js": `note("hidden", 1 |> ^^ + 1);`,
};

const NOTES = [
  "block 3",
  "module string",
  "commonjs 2",
  "folder 2",
  "linked 2",
  "option 3",
  `text ${SAMPLE.trim()}`,
];

/** Cases that only some hosts can express. */
const AS_TEXT = {
  code: `import sample from "./sample.js" with { type: "text" }; note("attribute", sample.trim());`,
  note: `attribute ${SAMPLE.trim()}`,
};
const FRAGMENT = { code: `import "./suffix.js#second";`, note: "suffix 2" };
const ASSET = {
  code: `note("asset", new URL("./clip.ts", import.meta.url).pathname.slice(-7));`,
  note: "asset clip.ts",
};

const WEBPACK_STYLE = {
  bundle: "dist/main.js",
  settings: String.raw`target: "node", resolve: { symlinks: false, aliasFields: ["browser"] },
    output: { assetModuleFilename: "[name][ext]" },
    module: { rules: [{ test: /\.raw\.js$/, loader: "raw-loader" }] }`,
  cases: [AS_TEXT, FRAGMENT, ASSET],
};

/** `settings` has the host keep symbolic links, follow `browser` and load ".raw.js" as text. */
const HOSTS = [
  {
    name: "Rollup",
    command: "rollup --config",
    extension: "js",
    settings: "preserveSymlinks: true",
    plugins: `(await import("rollup-plugin-string")).string({ include: "**/*.raw.js" }), nodeResolve({ browser: true })`,
  },
  {
    name: "Rolldown",
    command: "rolldown --config",
    settings: `resolve: { symlinks: false }, moduleTypes: { ".raw.js": "text" }`,
  },
  {
    name: "esbuild",
    command: "node esbuild.mjs",
    settings: `preserveSymlinks: true, loader: { ".raw.js": "text" }`,
    cases: [AS_TEXT, FRAGMENT],
  },
  { name: "webpack", command: "webpack", extension: "js", ...WEBPACK_STYLE },
  { name: "Rspack", command: "rspack", ...WEBPACK_STYLE },
  {
    name: "Bun",
    command: "bun bun-build.mjs",
    bundle: "dist/index.js",
    settings: `loader: { ".raw.js": "text" }`,
    cases: [AS_TEXT, FRAGMENT],
  },
];

let project;
beforeAll(() => {
  project = installProject([
    TARBALL,
    ...[
      "rollup@4",
      "@rollup/plugin-node-resolve@16",
      "@rollup/plugin-sucrase@5",
      "rollup-plugin-string@3",
      "raw-loader@4",
      "rolldown@1",
      "esbuild@0.28",
    ],
    ...["webpack@5", "webpack-cli@7", "ts-loader@9", "@rspack/core@2", "@rspack/cli@2", "bun@1", "vite@8"],
    ...["typescript@6.0", "@types/node@20", "@types/bun@1"],
  ]);
  for (const name of ["linked", "hidden"])
    symlinkSync(project.path(name), project.path("node_modules", name));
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
  mustRun(project, command);
  const { stdout, stderr } = run(`node --enable-source-maps ${bundle}`);
  expect(stdout).toBe("a|>b|>c\n");
  expect(stderr).toMatch(new RegExp(String.raw`new URL .*\n.*src/orders\.${extension}:7:6\b`));
}

describe.each(HOSTS)("$name", (host) => {
  const { command, bundle = "dist/index.mjs", settings, plugins = "", cases = [] } = host;

  test("builds a bundle that runs, with source maps", () => {
    expectToBuild(host);
  });

  test("takes options, compiles every script of the user's, and touches nothing else", () => {
    editRecipes(
      /plugins: \[pipes\(\).*\]/,
      `${settings}, plugins: [pipes({ topicToken: "^^" }), ${plugins}]`,
    );
    const index = [ODD_FILES["src/index.js"], ...cases.map(({ code }) => code)].join("\n");
    project.write({ ...ODD_FILES, "src/index.js": index });
    mustRun(project, command);
    const notes = run(`node ${bundle}`).output.trim().split("\n");
    expect(notes.sort()).toEqual([...NOTES, ...cases.map(({ note }) => note)].sort());
    if (cases.includes(ASSET)) expect(readFileSync(project.path("dist/clip.ts"))).toEqual(CLIP);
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

test("Bun corrects an inline source map too", () => {
  editRecipes(`"linked"`, `"inline"`);
  expectToBuild(HOSTS.at(-1));
});

test("Bun runs files and tests", () => {
  project.write({
    ...sources("ts"),
    "src/double.cjs": "module.exports = (list) => [...(list |@each> [%, %])];",
    "src/double.test.ts": `import { expect, test } from "bun:test";
      import { itemsOf } from "./orders.ts?query";
      import byAttribute from "./sample.js" with { type: "text" };
      import byQuery from "./sample.js?raw";
      import byLoader from "./sample.raw.js";
      test("double", () => [1] |@maybe> require("./double.cjs")(%) |> expect(%).toEqual([1, 1]));
      test("query", () => expect(itemsOf(null)).toBe(null));
      test("text", () => expect([byAttribute, byQuery, byLoader]).toEqual(["1 |> %", "1 |> %", "2 |> %"]));`,
    "src/sample.js": "1 |> %",
    "src/sample.raw.js": "2 |> %",
    "bunfig.toml": `${RECIPES["bunfig.toml"]}\n[loader]\n".raw.js" = "text"`,
  });
  expect(run("bun src/index.js")).toMatchObject({
    stdout: "a|>b|>c\n",
    stderr: expect.stringContaining("orders.ts:7:"),
  });
  expect(run("bun test")).toMatchObject({ status: 0, output: expect.stringContaining("3 pass") });
});

test.each(["--watch", "--hot", "test --watch"])(
  "bun %s follows an edit to an imported file, a mistake and its repair",
  async (flag) => {
    const edit = (value) => project.write({ "src/value.js": `export default ${value};` });
    project.write({ "src/index.js": `import value from "./value.js"; console.log("value", value);` });
    edit("1 |> % + 1");
    const bun = spawn("sh", ["-c", `exec node_modules/.bin/bun ${flag} ./src/index.js 2>&1`], {
      cwd: project.path(),
    });
    const lines = createInterface(bun.stdout)[Symbol.asyncIterator]();
    const deadline = setTimeout(() => bun.kill(), 60_000);
    async function expectLine(text) {
      let line;
      do line = await lines.next();
      while (!line.done && !stripVTControlCharacters(line.value).includes(text));
      expect(line.value).toBeDefined();
    }
    try {
      await expectLine("value 2");
      edit("2 |> % + 1");
      await expectLine("value 3");
      edit("2 |> 1");
      await expectLine("never uses the topic");
      edit("3 |> % + 1");
      await expectLine("value 4");
    } finally {
      clearTimeout(deadline);
      bun.kill();
    }
  },
);

test("the sample of docs/compile.md prints what its comments say", () => {
  const files = filesIn("docs/compile.md");
  project.write(files);
  const expected = [...files["compile-example.mjs"].matchAll(/\/\/ => (.*)/g)].map(([, line]) => `${line}\n`);
  expect(run("node compile-example.mjs").output).toBe(expected.join(""));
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
