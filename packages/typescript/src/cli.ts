// `pipe-tsc`: runs the project's own `tsc`, patched, on a thread of its own. TypeScript recurses through
// every step of a pipeline, and only a new thread can be given a stack that holds the longest.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Worker } from "node:worker_threads";
import { assertToolVersion } from "@pipe-adverbs/parser/tool-version";
import type { ThreadData } from "./tsc-thread";

const STACK_MEGABYTES = 32;

function fail(message: string): never {
  console.error(`${message} Run: npm install --save-dev typescript@6`);
  process.exit(1);
}

function findCompiler(): string {
  let manifest: string;
  try {
    manifest = require.resolve("typescript/package.json", { paths: [process.cwd(), __dirname] });
  } catch {
    fail("pipe-tsc needs typescript, which is not installed.");
  }
  const { name, version } = JSON.parse(readFileSync(manifest, "utf8")) as { name: string; version: string };
  try {
    assertToolVersion("pipe-tsc", "typescript", version);
  } catch (error) {
    fail((error as Error).message);
  }
  // Microsoft's package for using TypeScript 6 beside 7 only forwards to this dependency.
  if (name === "@typescript/typescript6") {
    manifest = require.resolve("@typescript/old/package.json", { paths: [dirname(manifest)] });
  }
  const compiler = join(dirname(manifest), "lib/_tsc.js");
  if (!existsSync(compiler)) fail(`pipe-tsc needs the compiler's own files, and ${name} has no lib/_tsc.js.`);
  return compiler;
}

const { isTTY, columns } = process.stdout;
const workerData: ThreadData = { compiler: findCompiler(), isTTY, columns };
new Worker(require.resolve("./tsc-thread"), {
  workerData,
  argv: process.argv.slice(2),
  resourceLimits: { stackSizeMb: STACK_MEGABYTES },
})
  .on("message", (text: string) => process.stdout.write(text))
  .on("exit", (code) => (process.exitCode = code));
