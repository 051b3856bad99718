import { readdirSync } from "node:fs";
import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import pipes from "pipe-adverbs/eslint";
import typescript from "typescript-eslint";

/** The folders of packages/ that each one may import. docs/architecture.md says why. */
const MAY_IMPORT = {
  runtime: [],
  combinators: [],
  parser: [],
  disk: [],

  "babel-plugin-syntax": ["parser"],
  "babel-plugin-transform": ["parser", "babel-plugin-syntax"],
  compile: ["parser", "babel-plugin-syntax", "babel-plugin-transform"],
  bundlers: ["parser", "compile"],
  register: ["parser", "disk", "compile"],
  playground: ["parser", "compile", "runtime", "combinators"],
  eject: ["parser", "babel-plugin-syntax", "babel-plugin-transform", "compile"],

  "typed-text": ["parser"],
  "typescript-common": ["parser", "disk", "typed-text", "compile"],
  typescript: ["parser", "typed-text", "compile", "typescript-common", "typescript-native"],
  "typescript-native": ["parser", "disk", "compile", "typed-text", "typescript-common"],
  jest: ["parser", "disk", "compile", "typed-text", "typescript-common", "typescript"],
  "language-server": ["parser", "disk", "typed-text", "typescript-common"],
  vscode: ["parser", "compile", "typescript-common"],

  "stand-in": ["parser"],
  "eslint-plugin": ["parser", "stand-in", "typed-text"],
  "prettier-plugin": ["parser", "stand-in"],

  mirror: ["parser", "disk", "compile", "eject"],
  doctor: ["parser", "disk"],
  cli: ["parser", "eject", "language-server", "mirror", "doctor"],
};

/** Other people's packages that a folder may not import. */
const BANNED = {
  runtime: { pattern: /^[^.]/, message: "The runtime ships to users' browsers, and imports nothing." },
  "typed-text": {
    pattern: /^(typescript|@typescript|@volar)\b/,
    message: "Typed text serves every version of TypeScript, so it imports neither TypeScript nor Volar.",
  },
};

/** Every way to name a module. `no-restricted-imports` would miss `import()` and `require()`. */
const SPECIFIER = `:matches(
  ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration, ImportExpression,
  TSImportType, TSExternalModuleReference, CallExpression[callee.name="require"]
) > Literal`.replace(/\s+/g, " ");

const folders = readdirSync(new URL("packages", import.meta.url));

const UNSEEN_BY_NO_CYCLE = {
  selector: String.raw`TSImportType > Literal[value=/^\./]`,
  message: "Write `import type` instead, so that the check for circles sees this import.",
};

function importRulesFor(folder) {
  const allowed = MAY_IMPORT[folder] ?? [];
  const bans = [
    {
      pattern: new RegExp(`^(pipe-adverbs|@pipe-adverbs\\/(?!(${allowed.join("|")})(\\/|$)))`),
      message: `packages/${folder} may not import this package. See MAY_IMPORT in eslint.config.mjs.`,
    },
    {
      pattern: new RegExp(`^\\..*\\/(${folders.join("|")})\\/(src|dist)\\b`),
      message: "Import another package by its name, not by a path.",
    },
    ...(BANNED[folder] ? [BANNED[folder]] : []),
  ];
  const selectors = bans.map(({ pattern, message }) => ({
    selector: `${SPECIFIER}[value=${pattern}]`,
    message,
  }));
  return {
    files: [`packages/${folder}/src/**`],
    rules: { "no-restricted-syntax": ["error", ...selectors, UNSEEN_BY_NO_CYCLE] },
  };
}

const SOURCE_EXTENSIONS = [".ts", ".cts", ".mts"];

const noCircles = {
  files: ["packages/*/src/**", "scripts/**"],
  plugins: { "import-x": importX },
  settings: {
    "import-x/extensions": SOURCE_EXTENSIONS,
    "import-x/resolver-next": [
      createNodeResolver({
        extensions: SOURCE_EXTENSIONS,
        extensionAlias: { ".js": [".ts"], ".cjs": [".cts"], ".mjs": [".mts"] },
      }),
    ],
  },
  rules: { "import-x/no-cycle": ["error", { includeTypes: true, commonjs: true, ignoreExternal: true }] },
};

export default defineConfig(
  globalIgnores(["**/dist/", "**/fixtures/", "coverage/"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.{ts,cts,mts}"],
    extends: [typescript.configs.recommended],
    rules: { "@typescript-eslint/no-require-imports": ["error", { allowAsImport: true }] },
  },
  { files: ["**/test/**"], languageOptions: { globals: globals.jest } },
  folders.map(importRulesFor),
  noCircles,
  pipes.configs.recommended,
);
