// Files with neither pipes nor blocks, but with an `@` on many lines: ESLint's rules are full of JSDoc.
import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compile } from "../compile.mts";
import type { Contest } from "../contest.mts";

const folder = join(dirname(createRequire(import.meta.url).resolve("eslint")), "rules");
const sources = readdirSync(folder)
  .filter((file) => /^[a-l].*\.js$/.test(file))
  .map((file) => readFileSync(join(folder, file), "utf8"));

export const contest: Contest = {
  contenders: {
    adverbs: () => sources.map((source) => compile(source, "adverbs")),
    "Babel alone": () => sources.map((source) => compile(source, "none")),
  },
};
