// With no other plugin, so that nothing hides the cost.
import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compile } from "../compile.mts";
import type { Contest } from "../contest.mts";

const folder = dirname(createRequire(import.meta.url).resolve("@babel/traverse"));
const sources = readdirSync(folder, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".js"))
  .map((file) => readFileSync(join(folder, file), "utf8"));

export const contest: Contest = {
  contenders: {
    adverbs: () => sources.map((source) => compile(source, "adverbs")),
    "Babel alone": () => sources.map((source) => compile(source, "none")),
  },
};
