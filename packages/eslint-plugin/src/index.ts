import { ADVERB_OBJECT, SCRIPT_EXTENSIONS, isTypeScriptFile } from "@pipe-adverbs/parser/meaning";
import { assertToolVersion } from "@pipe-adverbs/parser/tool-version";
import type { ESLint, Linter, Rule } from "eslint";
import { hasEslint, hasTypeScriptParser, loadFromEslint } from "./host";
import { meta } from "./meta";
import { parseForESLint } from "./parser";
import { patchEslint } from "./patches";
import { noAwaitInEach } from "./rules/no-await-in-each";
import { noDefaultInMaybe } from "./rules/no-default-in-maybe";
import { noMissingImport } from "./rules/no-missing-import";
import { noPerItemLoop } from "./rules/no-per-item-loop";
import { noPerItemStep } from "./rules/no-per-item-step";
import { noScalarBody } from "./rules/no-scalar-body";
import { noUnusedIterator } from "./rules/no-unused-iterator";
import { noUnusedResult } from "./rules/no-unused-result";

interface Plugin extends ESLint.Plugin {
  parser: Linter.Parser;
  rules: Record<string, Rule.RuleModule>;
  configs: { recommended: Linter.Config };
}

if (hasEslint) {
  const { version } = loadFromEslint("./package.json");
  assertToolVersion(meta.name, "eslint", version);
  try {
    patchEslint();
  } catch (cause) {
    throw new Error(
      `${meta.name} cannot use eslint ${version}, whose internals have moved. It works with 9 and 10.`,
      { cause },
    );
  }
}

const parser = { meta, parseForESLint } as unknown as Linter.Parser;
const extensions = SCRIPT_EXTENSIONS.filter(
  (extension) => hasTypeScriptParser || !isTypeScriptFile(extension),
);
const plugins: Record<string, Plugin> = {};

const recommended: Linter.Config = {
  name: "pipe-adverbs/recommended",
  files: extensions.map((extension) => `**/*${extension}`),
  plugins,
  languageOptions: {
    parser,
    parserOptions: { ecmaFeatures: { jsx: true } },
    globals: { [ADVERB_OBJECT]: "readonly" },
  },
  rules: {
    "pipe-adverbs/no-default-in-maybe": "warn",
    "pipe-adverbs/no-missing-import": "warn",
    "pipe-adverbs/no-per-item-loop": "warn",
    "pipe-adverbs/no-per-item-step": "warn",
    "pipe-adverbs/no-scalar-body": "warn",
    "pipe-adverbs/no-unused-iterator": "error",
    "pipe-adverbs/no-unused-result": "warn",
  },
};

plugins["pipe-adverbs"] = {
  meta,
  parser,
  rules: {
    "no-await-in-each": noAwaitInEach,
    "no-default-in-maybe": noDefaultInMaybe,
    "no-missing-import": noMissingImport,
    "no-per-item-loop": noPerItemLoop,
    "no-per-item-step": noPerItemStep,
    "no-scalar-body": noScalarBody,
    "no-unused-iterator": noUnusedIterator,
    "no-unused-result": noUnusedResult,
  },
  configs: { recommended },
};

// Node reads this line to learn which names an ES module may import.
exports.configs = exports.meta = exports.parser = exports.rules = undefined;

export = plugins["pipe-adverbs"];
