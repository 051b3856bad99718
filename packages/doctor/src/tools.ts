// All that the doctor knows of tools. A test holds this table against the one in docs/tools.md, and each line
// that it proposes against the page that it names.
import type { Need, Rewrites, Tool, Uses } from "./tool";

const REGISTER = "pipe-adverbs/register";
const SYNTAX_ERROR = "which takes a pipe for a syntax error";
const WRONG_TYPES = "which writes wrong declarations for a file with pipes";
const DECLARE = "pipe-tsc --declaration --emitDeclarationOnly --noEmit false --declarationDir";
/** `register` compiles TypeScript too, and must be the first to see a file. */
const OTHER_LOADERS = / (-r|--require|--import|--loader)[ =](tsx|ts-node)\S*/g;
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

const mirrored = (because: string, script?: Rewrites["script"]): Rewrites => ({
  kind: "rewrites",
  because,
  to: "pipe-adverbs mirror -- $command",
  script,
});

const byRegister = (to: string, more: Partial<Rewrites> = {}): Rewrites => ({
  kind: "rewrites",
  because: SYNTAX_ERROR,
  to,
  mark: REGISTER,
  compiler: REGISTER,
  runsFiles: true,
  ...more,
});

/** For a bundler whose command reads no config, and so takes no plugin. */
const onlyWithConfig = (fineWith: string[], way: string): Rewrites => ({
  kind: "rewrites",
  because: `whose command takes no plugin by itself. ${way}`,
  fineWith,
  runsFiles: fineWith.length === 0,
});

const VITE_PLUGIN = plugin("vite", {
  or: [{ module: "pipe-adverbs/babel", beside: "@rolldown/plugin-babel" }],
  notUnder: ["worker", "optimizeDeps", "build"],
});

const BY_LOADER = { or: [{ module: "pipe-adverbs/loader" }], throughBabel: "babel-loader" };

const TS_LOADER: Need = {
  kind: "avoids",
  modules: ["ts-loader"],
  unless: /^transpileOnly$/,
  advice: "which checks the files on disk. Give it options: { transpileOnly: true }, and check with pipe-tsc",
};

const TYPES_ON_DISK: Need[] = [
  {
    kind: "avoids",
    modules: ["@rollup/plugin-typescript", "rollup-plugin-typescript2", "fork-ts-checker-webpack-plugin"],
    advice: "which reads the files from disk, pipes and all. Take it out, and check types with pipe-tsc",
  },
  {
    kind: "avoids",
    modules: [
      "vite-plugin-dts",
      "rollup-plugin-dts",
      "rolldown-plugin-dts",
      ...["vite", "rollup", "rolldown", "webpack", "rspack"].map((name) => `unplugin-dts/${name}`),
    ],
    unless: /\.d\.[cm]?ts$/,
    advice: `${WRONG_TYPES}. Take it out, and run ${DECLARE} dist`,
  },
];

const declarations = (flags: string[], keys: string[], isOnByTypes = false): Need[] => {
  const rewrite = { kind: "rewrites", because: WRONG_TYPES, to: `$command && ${DECLARE} dist` } as const;
  return [
    { ...rewrite, runs: flags, drop: / --(experimental-)?dts\S*/g },
    ...keys.flatMap((key): Need[] => [
      { ...rewrite, fineWith: ["--watch", "--no-dts"], when: { key, isOnByTypes } },
      {
        kind: "sets",
        at: [key],
        value: "false",
        because: "so that pipe-tsc writes the declarations",
        when: { key, isOnByTypes },
      },
    ]),
  ];
};

const BIOME = {
  packages: ["@biomejs/biome"],
  config: { names: ["biome.json", "biome.jsonc"], isInherited: true, fresh: "biome.json" },
};

const BIOME_LINT: Rewrites = {
  ...mirrored("which misreads a file with pipes, and whose fixes may delete code", {
    name: "lint",
    runs: "biome lint",
    unless: "biome format",
  }),
  drop: / --(write|fix|unsafe|apply\S*)/g,
};

const biomeCheck = (runs: string[], format: string): Rewrites => ({
  ...BIOME_LINT,
  runs,
  to: `pipe-adverbs mirror -- biome lint $args && ${format} $args`,
  drop: / (check|ci|--(write|fix|unsafe|apply\S*|\w+-enabled\S*))(?!\S)/g,
  fineWith: ["--linter-enabled=false"],
  evenMirrored: true,
  script: undefined,
});

const FORMAT_NOTE =
  'It cannot format a file with pipes. Name those as in total.pipes.ts, and run prettier --write "**/*.pipes.*".';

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
        whenIdle: "pipe-adverbs/syntax",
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
    needs: [VITE_PLUGIN, ...TYPES_ON_DISK],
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
      plugin("rollup", {
        or: [{ module: "pipe-adverbs/babel", beside: "@rollup/plugin-babel" }],
        throughBabel: "@rollup/plugin-babel",
        place: "first",
      }),
      ...TYPES_ON_DISK,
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
      ...TYPES_ON_DISK,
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
      ...TYPES_ON_DISK,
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
        when: at.length === 1 ? { runsSources: true, without: "build" } : { runs: ["bun test"] },
      }),
    ),
  },
  {
    name: "Next",
    verdict: "works",
    page: "bundlers.md#next",
    packages: ["next"],
    runs: ["next dev", "next build"],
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
        when: { runs: ["next"], without: "--webpack", orNoScript: true },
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
    needs: [
      {
        kind: "includes",
        tool: "Babel",
        withoutConfig:
          'Create babel.config.js, with the preset of React Native or Expo and plugins: ["pipe-adverbs/babel"].',
      },
    ],
  },
  {
    name: "Astro",
    verdict: "works",
    page: "other-tools.md#astro",
    packages: ["astro"],
    runs: ["astro"],
    config: { names: ["astro.config.*"], flags: ["--config"], fresh: "astro.config.mjs" },
    needs: [
      plugin("vite", { at: ["vite", "plugins"] }),
      { ...mirrored(SYNTAX_ERROR), runs: ["astro check"] },
    ],
  },
  {
    name: "tsup",
    verdict: "works",
    page: "bundlers.md#declarations",
    packages: ["tsup"],
    runs: ["tsup", "tsup-node"],
    config: { names: ["tsup.config.*"], flags: ["--config"], fresh: "tsup.config.mjs" },
    needs: [
      plugin("esbuild", { at: ["esbuildPlugins"], place: "first" }),
      ...declarations(
        ["tsup --dts", "tsup --dts-only", "tsup --dts-resolve", "tsup --experimental-dts"],
        ["dts", "experimentalDts"],
      ),
    ],
  },
  {
    name: "tsdown",
    verdict: "works",
    page: "bundlers.md#declarations",
    packages: ["tsdown"],
    runs: ["tsdown"],
    config: { names: ["tsdown.config.*"], flags: CONFIG_FLAGS, fresh: "tsdown.config.mjs" },
    needs: [plugin("rolldown"), ...declarations(["tsdown --dts"], ["dts"], true)],
  },
  {
    name: "Node",
    verdict: "works",
    page: "node.md",
    runs: ["node"],
    needs: [byRegister(`node --import ${REGISTER} $args`, { drop: OTHER_LOADERS })],
  },
  {
    name: "tsx",
    verdict: "works",
    page: "other-tools.md#tsx",
    packages: ["tsx"],
    runs: ["tsx"],
    note: `To run a file with pipes, give it --import ${REGISTER}.`,
    needs: [
      byRegister(`tsx watch --import ${REGISTER} $args`, { runs: ["tsx watch"], drop: / watch/ }),
      byRegister(`tsx --import ${REGISTER} $args`),
    ],
  },
  {
    name: "ts-node",
    verdict: "cannot",
    page: "node.md",
    packages: ["ts-node"],
    runs: ["ts-node", "ts-node-esm", "ts-node-dev", "tsnd"],
    note: `To run a file with pipes, use node --import ${REGISTER} in its place.`,
    needs: [
      byRegister(`node --import ${REGISTER} $args`, {
        drop: / (--(esm|files|swc|respawn|transpile-?only)|-T|(--project|-P)[ =]\S+)(?!\S)/gi,
        mark: undefined,
      }),
    ],
  },
  {
    name: "Deno",
    verdict: "works through the mirror",
    page: "other-tools.md#deno",
    runs: ["deno check", "deno test", "deno lint", "deno run", "deno serve"],
    config: { names: ["deno.json", "deno.jsonc"] },
    note: "It cannot read pipes. Run it through the mirror, or on the output of pipe-tsc.",
    needs: [
      {
        kind: "rewrites",
        runs: ["deno run", "deno serve"],
        because: `${SYNTAX_ERROR}. Build with pipe-tsc, and run the output`,
        runsFiles: true,
      },
      mirrored(SYNTAX_ERROR),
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
      byRegister(`mocha --require ${REGISTER} $args`, {
        runsFiles: false,
        drop: OTHER_LOADERS,
        script: { name: "test", runs: "mocha" },
      }),
      {
        kind: "avoids",
        modules: ["ts-node/register", "ts-node/esm", "tsx", "tsx/cjs"],
        advice: "whose work register does. Take it out",
      },
    ],
  },
  {
    name: "Playwright",
    verdict: "works",
    page: "other-tools.md#playwright",
    packages: ["@playwright/test"],
    runs: ["playwright test"],
    config: { names: ["playwright.config.*"], flags: CONFIG_FLAGS },
    needs: [
      {
        kind: "rewrites",
        because: SYNTAX_ERROR,
        to: 'PW_TEST_SOURCE_TRANSFORM=pipe-adverbs/babel PW_TEST_SOURCE_TRANSFORM_SCOPE="$PWD" $command',
        mark: "PW_TEST_SOURCE_TRANSFORM_SCOPE",
        compiler: "pipe-adverbs/babel",
        script: { name: "e2e", runs: "playwright test" },
      },
    ],
  },
  {
    name: "c8 and nyc",
    verdict: "works",
    page: "coverage.md",
    packages: ["c8", "nyc"],
    note: `They measure what runs under ${REGISTER}. To list files that nothing loads, nyc must require it too.`,
    needs: [],
  },
  {
    name: "tsc",
    verdict: "works",
    page: "pipe-tsc.md",
    packages: ["typescript", "@typescript/native-preview"],
    runs: ["tsc", "tsgo", "pipe-tsc"],
    config: { names: ["tsconfig.json", "jsconfig.json"] },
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
    needs: [mirrored(SYNTAX_ERROR, { name: "check", runs: "vue-tsc --noEmit" })],
  },
  {
    name: "svelte-check",
    verdict: "works through the mirror",
    page: "mirror.md#vue-tsc-and-svelte-check",
    packages: ["svelte-check"],
    runs: ["svelte-check"],
    needs: [mirrored(SYNTAX_ERROR, { name: "check", runs: "svelte-check" })],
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
        kind: "outdated",
        names: [".eslintrc", ".eslintrc.*"],
        field: "eslintConfig",
        advice: "Our plugin needs a flat config, so move its settings to eslint.config.mjs",
      },
      {
        kind: "uses",
        module: "pipe-adverbs/eslint",
        by: ["configs", "parser"],
        at: [],
        entry: "pipes.configs.recommended",
        after:
          /^(typescript-eslint\.(configs|parser)|@typescript-eslint\/parser|@babel\/eslint-parser|eslint-config-next)/,
        token: { extraEntry: '{ languageOptions: { parserOptions: { topicToken: "^^" } } }' },
      },
      {
        kind: "uses",
        module: "pipe-adverbs/eslint",
        by: ["parser"],
        at: [],
        entry:
          '{ ...pipes.configs.recommended, files: ["**/*.vue", "**/*.svelte"], languageOptions: { parserOptions: { parser: pipes.parser }, globals: { Adverb: "readonly" } } }',
        when: { mentions: ["eslint-plugin-vue", "eslint-plugin-svelte"] },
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
    needs: [mirrored("which runs no rule on a file with pipes", { name: "lint", runs: "oxlint" })],
  },
  {
    name: "Biome's linter",
    verdict: "works through the mirror",
    page: "mirror.md#biome",
    ...BIOME,
    runs: ["biome lint", "biome check", "biome ci"],
    note: "No script runs it. Run it only through the mirror, since its fixes may delete code.",
    needs: [
      {
        ...BIOME_LINT,
        runs: ["biome lint", "biome check --formatter-enabled=false", "biome ci --formatter-enabled=false"],
      },
      biomeCheck(["biome check --write", "biome check --fix"], "biome format --write"),
      biomeCheck(["biome check", "biome ci"], "biome format"),
    ],
  },
  {
    name: "knip",
    verdict: "works through the mirror",
    page: "mirror.md#knip",
    packages: ["knip"],
    runs: ["knip"],
    config: { names: ["knip.*", ".knip.*", "knip.config.*"], field: "knip" },
    needs: [
      mirrored("which calls a file unused if only files with pipes import it", {
        name: "knip",
        runs: "knip",
      }),
    ],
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
    page: "prettier.md#beside-oxfmt-or-biome",
    packages: ["oxfmt"],
    runs: ["oxfmt"],
    config: {
      names: [".oxfmtrc.json", ".oxfmtrc.jsonc", "oxfmt.config.ts"],
      flags: CONFIG_FLAGS,
      isInherited: true,
      fresh: ".oxfmtrc.json",
    },
    note: FORMAT_NOTE,
    needs: [{ kind: "leaves", to: "Prettier", at: ["ignorePatterns"], patterns: ["**/*.pipes.*"] }],
  },
  {
    name: "Biome's formatter",
    verdict: "cannot",
    page: "prettier.md#beside-oxfmt-or-biome",
    ...BIOME,
    runs: ["biome format", "biome check", "biome ci"],
    note: FORMAT_NOTE,
    needs: [
      {
        kind: "leaves",
        to: "Prettier",
        at: ["formatter", "includes"],
        patterns: ["**", "!**/*.pipes.*"],
        offAt: ["formatter", "enabled"],
        when: { runs: ["biome"], without: "--formatter-enabled=false" },
      },
    ],
  },
  {
    name: "typedoc",
    verdict: "cannot",
    page: "other-tools.md#typedoc",
    packages: ["typedoc"],
    runs: ["typedoc"],
    config: {
      names: ["typedoc.*", "typedoc.config.*"],
      field: "typedocOptions",
      flags: ["--options"],
      fresh: "typedoc.json",
    },
    needs: [
      {
        kind: "rewrites",
        because: SYNTAX_ERROR,
        to: `${DECLARE} types && $command`,
        drop: / (--entryPoints )?\S+\.[cm]?tsx?(?!\S)/g,
        mark: ".d.ts",
        script: { name: "docs", runs: "typedoc" },
      },
      {
        kind: "sets",
        at: ["entryPoints"],
        value: '["types/index.d.ts"]',
        because: "or whichever declarations stand for your entry points",
        when: { lacks: ".d.ts" },
      },
      {
        kind: "sets",
        at: ["tsconfig"],
        value: '"tsconfig.docs.json"',
        because: "so that it reads those declarations",
        file: {
          name: "tsconfig.docs.json",
          code: '{ "extends": "./tsconfig.json", "compilerOptions": { "rootDir": "types" }, "include": ["types"], "exclude": [] }',
        },
        when: { lacks: ".d.ts" },
      },
    ],
  },
  {
    name: "Any other tool",
    verdict: "not tried",
    page: "tools.md#any-other-tool",
    packages: [
      ...[
        "@angular/cli",
        "@nestjs/cli",
        "@rsbuild/core",
        "@rslib/core",
        "@swc/cli",
        "nuxt",
        "parcel",
        "react-scripts",
        "unbuild",
      ],
      ...[
        "ava",
        "cypress",
        "dependency-cruiser",
        "dprint",
        "jasmine",
        "madge",
        "standard",
        "storybook",
        "wrangler",
        "xo",
      ],
    ],
    note: "It parses your code, and we have no recipe for it. Try it on a file with a pipe.",
    needs: [],
  },
];
