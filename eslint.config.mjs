import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import pipes from "pipe-adverbs/eslint";
import typescript from "typescript-eslint";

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
  pipes.configs.recommended,
);
