// All that the doctor knows of tools. A test holds this table against the one in docs/tools.md, and each line
// that it proposes against the page that it names.
import type { Need, Rewrites, Tool, Uses } from "./tool";

const REGISTER = "pipe-adverbs/register";
const SYNTAX_ERROR = "which takes a pipe for a syntax error";
const CONFIG_FLAGS = ["-c", "--config"];

const plugin = (bundler: string, more: Partial<Uses> = {}): Uses => ({
  kind: "uses",
  module: `pipe-adverbs/${bundler}`,
  by: "call",
  at: ["plugins"],
  entry: "pipes()",
  token: { entry: 'pipes({ topicToken: "^^" })' },
  ...more,
});

const mirrored = (because: string, name: string, runs: string): Rewrites => ({
  kind: "rewrites",
  because,
  to: "pipe-adverbs mirror -- $command",
  script: { name, runs },
});

const byPrettier = (runs: string[], to: string, more: Partial<Rewrites> = {}): Rewrites => ({
  kind: "rewrites",
  runs,
  because: "which cannot format a file with pipes",
  to,
  evenMirrored: true,
  brings: "Prettier",
  ...more,
});

/** For a bundler whose command reads no config, and so takes no plugin. */
const onlyWithConfig = (fineWith: string[], way: string): Rewrites => ({
  kind: "rewrites",
  because: `whose command takes no plugin by itself. ${way}`,
  fineWith,
});

const VITE_PLUGIN = plugin("vite", {
  or: [{ module: "pipe-adverbs/babel", beside: "@rolldown/plugin-babel" }],
  notUnder: ["worker", "optimizeDeps"],
});

const BY_LOADER = { or: [{ module: "pipe-adverbs/loader" }], throughBabel: "babel-loader" };

const TS_LOADER: Need = {
  kind: "avoids",
  modules: ["ts-loader"],
  unlessKey: "transpileOnly",
  advice: "which checks the files on disk. Give it options: { transpileOnly: true }, and check with pipe-tsc",
};

const TYPES_ON_DISK: Need = {
  kind: "avoids",
  modules: ["@rollup/plugin-typescript", "rollup-plugin-typescript2", "fork-ts-checker-webpack-plugin"],
  advice: "which reads the files from disk, pipes and all. Take it out, and check types with pipe-tsc",
};

const WRONG_TYPES = "which writes wrong declarations for a file with pipes";
const THEN_DECLARATIONS =
  "$command && pipe-tsc --declaration --emitDeclarationOnly --noEmit false --outDir dist";

const declarations = (program: string, isOnWith?: string): Need[] => [
  {
    kind: "rewrites",
    runs: [`${program} --dts`],
    because: WRONG_TYPES,
    to: THEN_DECLARATIONS,
    drop: ["--dts"],
  },
  { kind: "rewrites", because: WRONG_TYPES, to: THEN_DECLARATIONS, when: { key: "dts", isOnWith } },
  {
    kind: "sets",
    at: ["dts"],
    value: "false",
    because: "so that pipe-tsc writes them",
    when: { key: "dts", isOnWith },
  },
];

const BIOME = {
  packages: ["@biomejs/biome"],
  config: { names: ["biome.json", "biome.jsonc"], isInherited: true },
};
const BIOME_FIXES = ["--write", "--fix", "--unsafe", "--apply", "--apply-unsafe"];
const BIOME_HARM = "which misreads a file with pipes, and whose fixes may delete code";

export const EDITOR = {
  name: "Editor",
  verdict: "works",
  page: "editor.md",
  note: "VS Code needs our extension, and other editors a language server or a plugin.",
} as const;

export const TOOLS: Tool[] = [
  {
    name: "Babel",
    verdict: "works",
    page: "setup.md#babel",
    packages: ["@babel/cli", "@babel/node", "@babel/register"],
    runs: ["babel", "babel-node"],
    config: {
      names: ["babel.config.*", ".babelrc", ".babelrc.*"],
      field: "babel",
      flags: ["--config-file"],
      isInherited: true,
      isMerged: true,
      fresh: "babel.config.json",
    },
    needs: [
      {
        kind: "uses",
        module: "pipe-adverbs/babel",
        by: "name",
        at: ["plugins"],
        entry: '"pipe-adverbs/babel"',
        token: { entry: '["pipe-adverbs/babel", { topicToken: "^^" }]' },
        or: [
          "module:pipe-adverbs/babel",
          "@pipe-adverbs/transform",
          "@pipe-adverbs/babel-plugin-transform",
        ].map((module) => ({ module })),
      },
    ],
  },
  {
    name: "Vite",
    verdict: "works",
    page: "bundlers.md#vite",
    packages: ["vite"],
    runs: ["vite"],
    config: { names: ["vite.config.*"], flags: CONFIG_FLAGS, fresh: "vite.config.mjs" },
    needs: [VITE_PLUGIN],
  },
  {
    name: "Rollup",
    verdict: "works",
    page: "bundlers.md#rollup",
    packages: ["rollup"],
    runs: ["rollup"],
    config: { names: ["rollup.config.*"], flags: CONFIG_FLAGS },
    needs: [
      onlyWithConfig(
        [...CONFIG_FLAGS, "-cw", "-wc"],
        "Move its flags to rollup.config.mjs, and run rollup -c",
      ),
      plugin("rollup", { throughBabel: "@rollup/plugin-babel", place: "first" }),
      TYPES_ON_DISK,
    ],
  },
  {
    name: "Rolldown",
    verdict: "works",
    page: "bundlers.md#rolldown",
    packages: ["rolldown"],
    runs: ["rolldown"],
    config: { names: ["rolldown.config.*"], flags: CONFIG_FLAGS },
    needs: [
      onlyWithConfig(
        [...CONFIG_FLAGS, "-cw", "-wc"],
        "Move its flags to rolldown.config.mjs, and run rolldown -c",
      ),
      plugin("rolldown"),
    ],
  },
  {
    name: "esbuild",
    verdict: "works",
    page: "bundlers.md#esbuild",
    packages: ["esbuild"],
    runs: ["esbuild"],
    config: { names: ["esbuild.*", "esbuild.config.*", "build.*"], holding: /(from |\()["']esbuild["']/ },
    needs: [
      onlyWithConfig([], "Move its flags to a call of build() in esbuild.mjs, and run node esbuild.mjs"),
      plugin("esbuild", { place: "first", optionsOf: ["build", "buildSync", "context"] }),
      {
        kind: "avoids",
        modules: ["esbuild.buildSync"],
        advice: "which takes no plugins. Await build() in its place",
      },
    ],
  },
  {
    name: "webpack",
    verdict: "works",
    page: "bundlers.md#webpack",
    packages: ["webpack-cli", "webpack"],
    runs: ["webpack", "webpack-cli", "webpack-dev-server"],
    config: { names: ["webpack.config.*"], flags: CONFIG_FLAGS, fresh: "webpack.config.mjs" },
    needs: [
      plugin("webpack", {
        ...BY_LOADER,
        or: [...BY_LOADER.or, { module: "pipe-adverbs/babel", beside: "babel-loader" }],
      }),
      TS_LOADER,
      TYPES_ON_DISK,
    ],
  },
  {
    name: "Rspack",
    verdict: "works",
    page: "bundlers.md#rspack",
    packages: ["@rspack/cli", "@rspack/core"],
    runs: ["rspack"],
    config: { names: ["rspack.config.*"], flags: CONFIG_FLAGS, fresh: "rspack.config.mjs" },
    needs: [plugin("rspack", BY_LOADER), TS_LOADER],
  },
  {
    name: "Bun's bundler",
    verdict: "works",
    page: "bundlers.md#bun",
    runs: ["bun build"],
    config: { names: ["bun-build.*", "build.*"], holding: /\bBun\.build\(/ },
    needs: [
      onlyWithConfig(
        [],
        "Move its flags to a call of Bun.build() in bun-build.mjs, and run bun bun-build.mjs",
      ),
      plugin("bun", { optionsOf: ["build"] }),
    ],
  },
  {
    name: "Bun",
    verdict: "works",
    page: "bundlers.md#bun",
    packages: ["@types/bun", "bun-types"],
    runs: ["bun"],
    config: { names: ["bunfig.toml"], fresh: "bunfig.toml" },
    note: "To run a file or a test with pipes, bunfig.toml must preload our plugin.",
    needs: [["preload"], ["test", "preload"]].map((at) =>
      plugin("bun", {
        at,
        entry: '"./pipes.mjs"',
        token: undefined,
        file: { name: "pipes.mjs", code: "Bun.plugin(pipes());" },
        when: at.length === 1 ? { runsSources: true } : { runs: ["bun test"] },
      }),
    ),
  },
  {
    name: "Next",
    verdict: "works",
    page: "bundlers.md#next",
    packages: ["next"],
    runs: ["next"],
    config: { names: ["next.config.*"], fresh: "next.config.mjs" },
    needs: [
      {
        kind: "uses",
        module: "pipe-adverbs/loader",
        by: "name",
        at: ["turbopack", "rules", "*.{js,jsx,mjs,ts,tsx,mts}"],
        place: "instead",
        entry: '{ condition: { not: "foreign" }, loaders: ["pipe-adverbs/loader"] }',
        token: {
          entry:
            '{ condition: { not: "foreign" }, loaders: [{ loader: "pipe-adverbs/loader", options: { topicToken: "^^" } }] }',
        },
        notUnder: ["webpack"],
        when: { runsWithout: "--webpack", programs: ["next dev", "next build"] },
      },
      plugin("webpack", {
        at: ["webpack"],
        place: "instead",
        entry: "(config) => ({ ...config, plugins: [...config.plugins, pipes()] })",
        token: {
          entry: '(config) => ({ ...config, plugins: [...config.plugins, pipes({ topicToken: "^^" })] })',
        },
        when: { runs: ["next --webpack"] },
      }),
      {
        kind: "sets",
        at: ["typescript", "ignoreBuildErrors"],
        value: "true",
        because: "since Next's type check cannot read pipes. Run pipe-tsc --noEmit in its place",
        when: { file: "tsconfig.json" },
      },
    ],
  },
  {
    name: "Metro",
    verdict: "works",
    page: "bundlers.md#metro",
    packages: ["metro", "react-native", "expo"],
    runs: ["metro", "react-native", "expo"],
    config: { names: ["metro.config.*"] },
    needs: [{ kind: "includes", tool: "Babel" }],
  },
  {
    name: "Astro",
    verdict: "works",
    page: "other-tools.md#astro",
    packages: ["astro"],
    runs: ["astro"],
    config: { names: ["astro.config.*"], flags: ["--config"], fresh: "astro.config.mjs" },
    needs: [plugin("vite", { at: ["vite", "plugins"] })],
  },
  {
    name: "tsup",
    verdict: "works",
    page: "bundlers.md#tsup",
    packages: ["tsup"],
    runs: ["tsup", "tsup-node"],
    config: { names: ["tsup.config.*"], flags: ["--config"], fresh: "tsup.config.mjs" },
    needs: [plugin("esbuild", { at: ["esbuildPlugins"], place: "first" }), ...declarations("tsup")],
  },
  {
    name: "tsdown",
    verdict: "works",
    page: "bundlers.md#tsdown",
    packages: ["tsdown"],
    runs: ["tsdown"],
    config: { names: ["tsdown.config.*"], flags: CONFIG_FLAGS, fresh: "tsdown.config.mjs" },
    needs: [plugin("rolldown"), ...declarations("tsdown", "types")],
  },
  {
    name: "Node",
    verdict: "works",
    page: "node.md",
    runs: ["node"],
    needs: [
      {
        kind: "rewrites",
        because: SYNTAX_ERROR,
        to: `node --import ${REGISTER} $args`,
        module: REGISTER,
        runsFiles: true,
      },
    ],
  },
  {
    name: "tsx",
    verdict: "works",
    page: "other-tools.md#tsx",
    packages: ["tsx"],
    runs: ["tsx"],
    note: `To run a file with pipes, give it --import ${REGISTER}.`,
    needs: ["tsx watch", "tsx"].map((program) => ({
      kind: "rewrites",
      runs: [program],
      because: SYNTAX_ERROR,
      to: `${program} --import ${REGISTER} $args`,
      drop: ["watch"],
      module: REGISTER,
      runsFiles: true,
    })),
  },
  {
    name: "ts-node",
    verdict: "cannot",
    page: "node.md",
    packages: ["ts-node"],
    runs: ["ts-node", "ts-node-esm"],
    note: `To run a file with pipes, use node --import ${REGISTER} in its place.`,
    needs: [
      {
        kind: "rewrites",
        because: SYNTAX_ERROR,
        to: `node --import ${REGISTER} $args`,
        drop: ["--esm", "--files", "--swc", "--transpile-only", "--transpileOnly", "-T", "--project ", "-P "],
        runsFiles: true,
      },
    ],
  },
  {
    name: "Deno",
    verdict: "cannot",
    page: "other-tools.md#deno",
    runs: ["deno"],
    config: { names: ["deno.json", "deno.jsonc"] },
    note: "It cannot read pipes, so run it on compiled code.",
    needs: [
      {
        kind: "rewrites",
        runs: ["deno run", "deno test", "deno serve"],
        because: `${SYNTAX_ERROR}. Compile first, and run it on the output`,
        runsFiles: true,
      },
    ],
  },
  {
    name: "Jest",
    verdict: "works",
    page: "jest.md#set-up",
    packages: ["jest", "babel-jest", "ts-jest", "@swc/jest"],
    runs: ["jest"],
    config: { names: ["jest.config.*"], field: "jest", flags: CONFIG_FLAGS, fresh: "jest.config.json" },
    needs: [
      {
        kind: "wraps",
        module: "pipe-adverbs/jest",
        presets: [
          {
            name: /^ts-jest.*js-?with-?ts.*esm/i,
            files: "^.+\\.m?[tj]sx?$",
            transformer: '["ts-jest", { "useESM": true }]',
          },
          { name: /^ts-jest.*js-?with-?ts/i, files: "^.+\\.[tj]sx?$", transformer: '"ts-jest"' },
          { name: /^ts-jest.*esm/i, files: "^.+\\.m?tsx?$", transformer: '["ts-jest", { "useESM": true }]' },
          { name: /^ts-jest($|.*preset)/i, files: "^.+\\.tsx?$", transformer: '"ts-jest"' },
          { name: /^@swc\/jest$/, files: "^.+\\.[jt]sx?$", transformer: '"@swc/jest"' },
          { name: /^(react-native|@react-native\/jest-preset|jest-expo)/ },
        ],
      },
    ],
  },
  {
    name: "Vitest",
    verdict: "works",
    page: "bundlers.md#vite",
    packages: ["vitest"],
    runs: ["vitest"],
    config: {
      names: ["vitest.config.*"],
      borrows: "vite.config.*",
      flags: CONFIG_FLAGS,
      isInherited: true,
      fresh: "vite.config.mjs",
    },
    needs: [VITE_PLUGIN],
  },
  {
    name: "Mocha",
    verdict: "works",
    page: "other-tools.md#mocha",
    packages: ["mocha"],
    runs: ["mocha", "_mocha"],
    config: { names: [".mocharc.*"], field: "mocha", flags: ["--config"] },
    needs: [
      {
        kind: "rewrites",
        because: SYNTAX_ERROR,
        to: `mocha --require ${REGISTER} $args`,
        module: REGISTER,
        script: { name: "test", runs: "mocha" },
      },
    ],
  },
  {
    name: "Playwright",
    verdict: "works",
    page: "other-tools.md#playwright",
    packages: ["@playwright/test"],
    runs: ["playwright test"],
    config: { names: ["playwright.config.*"], flags: CONFIG_FLAGS, fresh: "playwright.config.mjs" },
    needs: [
      {
        kind: "rewrites",
        because: SYNTAX_ERROR,
        to: `NODE_OPTIONS=--import=${REGISTER} $command`,
        module: REGISTER,
        script: { name: "test", runs: "playwright test" },
      },
      {
        kind: "sets",
        at: ["build", "external"],
        value: '["**/*"]',
        because: "so that it leaves compiling to register",
      },
    ],
  },
  {
    name: "tsc",
    verdict: "works",
    page: "pipe-tsc.md",
    packages: ["typescript", "@typescript/native-preview"],
    runs: ["tsc", "tsgo", "pipe-tsc"],
    config: { names: ["tsconfig.json"] },
    peer: "typescript",
    readsTsconfig: true,
    note: "No script runs it. To check types by hand, run pipe-tsc in its place.",
    needs: [{ kind: "rewrites", runs: ["tsc", "tsgo"], because: SYNTAX_ERROR, to: "pipe-tsc $args" }],
  },
  {
    name: "vue-tsc",
    verdict: "works through the mirror",
    page: "mirror.md#vue-tsc-and-svelte-check",
    packages: ["vue-tsc"],
    runs: ["vue-tsc"],
    needs: [mirrored(SYNTAX_ERROR, "check", "vue-tsc --noEmit")],
  },
  {
    name: "svelte-check",
    verdict: "works through the mirror",
    page: "mirror.md#vue-tsc-and-svelte-check",
    packages: ["svelte-check"],
    runs: ["svelte-check"],
    needs: [mirrored(SYNTAX_ERROR, "check", "svelte-check")],
  },
  {
    name: "ESLint",
    verdict: "works",
    page: "eslint.md",
    packages: ["eslint"],
    runs: ["eslint"],
    config: {
      names: ["eslint.config.*"],
      flags: CONFIG_FLAGS,
      isInherited: true,
      fresh: "eslint.config.mjs",
    },
    peer: "eslint",
    needs: [
      {
        kind: "uses",
        module: "pipe-adverbs/eslint",
        by: "config",
        at: [],
        entry: "pipes.configs.recommended",
        after:
          /^(typescript-eslint\.(configs|parser)|@typescript-eslint\/parser|@babel\/eslint-parser|eslint-config-next)/,
        token: { extraEntry: '{ languageOptions: { parserOptions: { topicToken: "^^" } } }' },
      },
    ],
  },
  {
    name: "oxlint",
    verdict: "works through the mirror",
    page: "mirror.md#oxlint",
    packages: ["oxlint"],
    runs: ["oxlint"],
    config: { names: [".oxlintrc.json", ".oxlintrc.jsonc", "oxlint.config.ts"] },
    needs: [mirrored("which runs no rule on a file with pipes", "lint", "oxlint")],
  },
  {
    name: "Biome's linter",
    verdict: "works through the mirror",
    page: "mirror.md#biome",
    ...BIOME,
    runs: ["biome lint", "biome check", "biome ci"],
    needs: [
      { ...mirrored(BIOME_HARM, "lint", "biome lint"), runs: ["biome lint"], drop: BIOME_FIXES },
      ...[
        ["biome check --write", "biome check --fix"],
        ["biome check", "biome ci"],
      ].map((runs, index) =>
        byPrettier(
          runs,
          `pipe-adverbs mirror -- biome lint $args && prettier ${index === 0 ? "--write" : "--check"} .`,
          {
            because: `${BIOME_HARM}. It cannot format such a file either`,
            drop: [...BIOME_FIXES, "check", "ci"],
            fineWith: ["--formatter-enabled"],
          },
        ),
      ),
    ],
  },
  {
    name: "knip",
    verdict: "works through the mirror",
    page: "mirror.md#knip",
    packages: ["knip"],
    runs: ["knip"],
    config: { names: ["knip.*", ".knip.*", "knip.config.*"], field: "knip" },
    needs: [mirrored("which calls a file unused if only files with pipes import it", "knip", "knip")],
  },
  {
    name: "Prettier",
    verdict: "works",
    page: "prettier.md",
    packages: ["prettier"],
    runs: ["prettier"],
    config: {
      names: [".prettierrc", ".prettierrc.*", "prettier.config.*"],
      field: "prettier",
      flags: ["--config"],
      isInherited: true,
      fresh: ".prettierrc.json",
    },
    peer: "prettier",
    needs: [
      {
        kind: "uses",
        module: "pipe-adverbs/prettier",
        by: "name",
        at: ["plugins"],
        entry: '"pipe-adverbs/prettier"',
        after: /./,
        token: { key: "pipeTopicToken" },
      },
    ],
  },
  {
    name: "oxfmt",
    verdict: "cannot",
    page: "prettier.md#oxfmt-and-biome",
    packages: ["oxfmt"],
    runs: ["oxfmt"],
    config: { names: [".oxfmtrc.json", ".oxfmtrc.jsonc"] },
    note: "It cannot format a file with pipes. Use Prettier for those.",
    needs: [byPrettier(["oxfmt --check"], "prettier --check ."), byPrettier(["oxfmt"], "prettier --write .")],
  },
  {
    name: "Biome's formatter",
    verdict: "cannot",
    page: "prettier.md#oxfmt-and-biome",
    ...BIOME,
    runs: ["biome format"],
    note: "It cannot format a file with pipes. Use Prettier for those.",
    needs: [
      byPrettier(["biome format --write", "biome format --fix"], "prettier --write ."),
      byPrettier(["biome format"], "prettier --check ."),
    ],
  },
  {
    name: "typedoc",
    verdict: "works through the mirror",
    page: "other-tools.md#typedoc",
    packages: ["typedoc"],
    runs: ["typedoc"],
    config: { names: ["typedoc.*", "typedoc.config.*"] },
    needs: [mirrored(SYNTAX_ERROR, "docs", "typedoc")],
  },
];
