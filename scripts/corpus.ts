// `npm run corpus -- [FOLDER...]` checks that each fork reads ordinary code as its stock parser does.
import type { ParserOptions, parse as Parse } from "@babel/parser";
import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { extname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { parse } from "@pipe-adverbs/parser";

const requireFromParser = createRequire(require.resolve("@pipe-adverbs/parser"));
const STOCK: [7 | 8, typeof Parse][] = [
  [7, requireFromParser("@babel/parser").parse],
  [8, requireFromParser("babel-parser-8").parse],
];

function optionsFor(file: string): ParserOptions {
  const plugins: ParserOptions["plugins"] = ["decorators-legacy"];
  if (/tsx?$/.test(file)) plugins.push(["typescript", { dts: /\.d\.[cm]?ts$/.test(file) }]);
  else plugins.push("flow");
  if (!file.endsWith("ts")) plugins.push("jsx");
  return { sourceType: "unambiguous", allowReturnOutsideFunction: true, tokens: true, plugins };
}

/** The tree or the error as text, since each parser has its own node classes. */
function outcome(parseFile: () => unknown): { tree?: string; error?: string } {
  try {
    return {
      tree: JSON.stringify(parseFile(), (_, value) => (typeof value === "bigint" ? `${value}n` : value)),
    };
  } catch (error) {
    return { error: String(error) };
  }
}

const folders = process.argv.length > 2 ? process.argv.slice(2) : ["node_modules"];
const files = folders
  .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
  .filter((entry) => entry.isFile() && /\.([cm]?[jt]s|[jt]sx)$/.test(entry.name))
  .map((entry) => join(entry.parentPath, entry.name));

const tally: Record<string, Record<string, number>> = {};
for (const file of files) {
  const code = readFileSync(file, "utf8");
  // The text of a larger file's tree can pass the longest string that V8 allows.
  const options = { ...optionsFor(file), tokens: code.length < 1_000_000 };
  for (const [babelMajor, parseStock] of STOCK) {
    const stock = outcome(() => parseStock(code, options));
    const forked = outcome(() => parse(code, { ...options, babelMajor }));
    const verdict = !isDeepStrictEqual(stock, forked) ? "different" : stock.tree ? "same tree" : "same error";
    if (verdict !== "same tree") console.log(`${verdict} on ${babelMajor}: ${file} ${forked.error ?? ""}`);
    if (verdict === "different") process.exitCode = 1;
    const row = (tally[`Babel ${babelMajor}, ${verdict}`] ??= {});
    for (const column of [extname(file), "all"]) row[column] = (row[column] ?? 0) + 1;
  }
}
if (files.length === 0) throw new Error(`There are no source files in ${folders.join(", ")}.`);
console.table(tally);
