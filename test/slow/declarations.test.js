// The tools that make declarations, beyond the common cases in test/installed/libraries.test.js.
const {
  RECIPE,
  STATED,
  declarationsIn,
  expectRecipeToWork,
  expectRightTypes,
  expectToBeStopped,
  libraryIn,
  tsconfigWith,
} = require("../installed/support/library");
const { useNode } = require("../installed/support/node");
const { TARBALL, installProject, mustRun } = require("../installed/support/project");

const tsdown = (dts) => ({
  "tsdown.config.mjs": RECIPE["tsdown.config.mjs"].replace("dts: false", `dts: ${JSON.stringify(dts)}`),
});

describe.each([
  ["5.9", "tsup@8"],
  ["7", "tsup@9"],
])("on TypeScript %s, with %s", (version, tsup) => {
  let project;
  beforeAll(() => {
    project = useNode(installProject([TARBALL, tsup, "tsdown@0.23", `typescript@${version}`]), 24);
  });

  test.each(["tsup", "tsdown"])(
    "the recipe for %s works, and its own declarations are stopped",
    (bundler) => {
      expectRecipeToWork(project, bundler);
      expectToBeStopped(libraryIn(project), `${bundler} --dts`);
    },
  );
});

describe("on TypeScript 6", () => {
  let project;
  beforeAll(() => {
    project = installProject([
      TARBALL,
      ...["typescript@6.0", "tsup@9", "@microsoft/api-extractor@7", "tsdown@0.23", "@rslib/core@1"],
      ...["vite@8", "vite-plugin-dts@5", "unplugin-dts@1", "webpack@5", "webpack-cli@7", "ts-loader@9"],
      ...["rollup@4", "rollup-plugin-dts@6", "@rollup/plugin-typescript@12", "tslib@2"],
    ]);
    useNode(project, 24);
  });

  const config = (file, host, imports, settings) => ({
    [file]: `import pipes from "pipe-adverbs/${host}"; ${imports};\nexport default { ${settings} };`,
  });
  const rollup = (host, imports, plugins) =>
    config(
      `${host}.config.mjs`,
      host,
      imports,
      `input: "src/index.ts", output: { dir: "dist" }, external: /^pipe-adverbs/, plugins: [${plugins}]`,
    );
  const webpack = (imports, options, plugin = "") =>
    config(
      "webpack.config.mjs",
      "webpack",
      imports,
      `mode: "production", entry: "./src/text.ts", resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
      module: { rules: [{ test: /\\.ts$/, loader: "ts-loader", options: ${JSON.stringify(options)} }] },
      plugins: [pipes(), ${plugin}]`,
    );

  const ISOLATED = tsconfigWith({ isolatedDeclarations: true });
  const ROLLDOWN_DTS = `import { dts } from "rolldown-plugin-dts"`;

  const TOOLS = [
    ["tsdown", "tsdown", tsdown({ tsc: { parallel: true } })],
    ["rolldown-plugin-dts", "rolldown -c", rollup("rolldown", ROLLDOWN_DTS, "pipes(), dts()")],
    [
      "rollup-plugin-dts",
      "rollup -c",
      rollup("rollup", `import { dts } from "rollup-plugin-dts"`, "pipes(), dts()"),
    ],
    [
      "vite-plugin-dts",
      "vite build",
      config(
        "vite.config.mjs",
        "vite",
        `import dts from "vite-plugin-dts"`,
        `build: { lib: { entry: "src/index.ts", formats: ["es"] } }, plugins: [dts(), pipes()]`,
      ),
    ],
    ["ts-loader", "webpack", webpack("", {})],
  ];

  test.each(TOOLS)("%s is stopped, unless the types are stated", (_, command, files) => {
    expectToBeStopped(libraryIn(project, files), command);
    expectRightTypes(libraryIn(project, { ...files, ...STATED }), command);
  });

  test.each([
    ["tsup's experimentalDts", "tsup --experimental-dts", {}],
    ["tsdown's build mode", "tsdown", tsdown({ tsc: { build: true } })],
    ["tsdown with only declarations", "tsdown", tsdown({ dtsOnly: true })],
    ["tsdown with Oxc", "tsdown", { ...tsdown({ generator: "oxc" }), ...STATED }],
    ["tsdown under isolatedDeclarations", "tsdown --dts", { ...ISOLATED, ...STATED }],
    [
      "@rollup/plugin-typescript",
      "rollup -c",
      rollup("rollup", `import typescript from "@rollup/plugin-typescript"`, "pipes(), typescript()"),
    ],
    [
      "unplugin-dts in webpack",
      "webpack",
      webpack(`import dts from "unplugin-dts/webpack"`, { transpileOnly: true }, "dts()"),
    ],
    [
      "unplugin-dts in esbuild",
      "node esbuild.mjs",
      {
        "esbuild.mjs": `import { build } from "esbuild";
          import pipes from "pipe-adverbs/esbuild";
          import dts from "unplugin-dts/esbuild";
          await build({ entryPoints: ["src/index.ts"], bundle: true, outdir: "dist", plugins: [pipes(), dts()] });`,
      },
    ],
  ])("%s is stopped", (_, command, files) => {
    expectToBeStopped(libraryIn(project, files), command);
  });

  test("isolated declarations are made from compiled code, even where a pipe would derail TypeScript", () => {
    const text = `export const lengthOf = (text: string[]): Iterable<number | undefined> => text |@each: { length }> [length];`;
    const files = { ...rollup("rolldown", ROLLDOWN_DTS, "pipes(), dts()"), ...ISOLATED, "src/text.ts": text };
    expectRightTypes(libraryIn(project, files), "rolldown -c");
  });

  test.each([
    ["tsup", { "tsup.config.mjs": RECIPE["tsup.config.mjs"].replace("false", `{ entry: "src/index.ts" }`) }],
    ["tsdown", tsdown({ entry: ["src/*.ts", "!src/cli.ts"] })],
  ])("%s may have pipes in an entry that gets no declarations", (bundler, files) => {
    const library = libraryIn(project, {
      ...files,
      ...STATED,
      "src/cli.ts": "export const n = 1 |> % + 1;",
    });
    expectRightTypes(library, `${bundler} src/index.ts src/cli.ts`);
  });

  test("rollup-plugin-dts bundles the declarations of pipe-tsc", () => {
    const library = libraryIn(project, {
      "rollup.config.mjs": rollup("rollup", `import { dts } from "rollup-plugin-dts"`, "pipes(), dts()")[
        "rollup.config.mjs"
      ].replace("src/index.ts", "types/index.d.ts"),
    });
    mustRun(library, "pipe-tsc --emitDeclarationOnly --declarationDir types");
    expectRightTypes(library, "rollup -c");
  });

  test("ts-loader makes no declarations under transpileOnly, and so is not stopped", () => {
    const library = libraryIn(project, webpack("", { transpileOnly: true }));
    mustRun(library, "webpack");
    expect(declarationsIn(library)).toEqual([]);
  });

  test("Rslib fails by itself and leaves declarations, as the manual says", () => {
    const settings = `lib: [{ format: "esm", dts: true }], tools: { rspack: { plugins: [pipes()] } }`;
    const library = libraryIn(project, config("rslib.config.mjs", "rspack", "", settings));
    expect(library.run("rslib", ["build"])).toMatchObject({
      status: 1,
      output: expect.stringContaining("TS1109"),
    });
    expect(declarationsIn(library)).not.toEqual([]);
  });
});
