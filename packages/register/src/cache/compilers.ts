// Tells which compilers would translate a file, without loading any of them.
import { fingerprintOf } from "@pipe-adverbs/parser/fingerprint";
import { readFileSync } from "node:fs";

/** The packages of others whose code shapes a translation. */
const TOOLS = [
  "@babel/template",
  "@babel/traverse",
  "@babel/types",
  "@jridgewell/remapping",
  "@jridgewell/sourcemap-codec",
  "@ts-morph/common",
  "oxc-transform",
];

/** Changes with the version of Node or of a tool, and with any change to our own code. */
export function identifyCompilers(): string {
  const ours = fingerprintOf([
    require.resolve("../index"),
    require.resolve("@pipe-adverbs/babel-plugin-syntax"),
    require.resolve("@pipe-adverbs/babel-plugin-transform"),
    require.resolve("@pipe-adverbs/compile"),
    require.resolve("@pipe-adverbs/parser"),
  ]);
  return [process.version, ours, ...TOOLS.map(versionOf)].join();
}

function versionOf(tool: string): string {
  return JSON.parse(readFileSync(require.resolve(`${tool}/package.json`), "utf8")).version;
}
