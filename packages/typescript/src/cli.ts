// `pipe-tsc`: the project's own `tsc`, patched by Volar to create its programs through ./program.
import { readFileSync } from "node:fs";
import Module from "node:module";
import { dirname, join } from "node:path";
import { transformTscContent } from "@volar/typescript/lib/quickstart/runTsc";

const INSTALL = "npm install --save-dev typescript@6";

function fail(message: string): never {
  console.error(`pipe-tsc: ${message}`);
  process.exit(1);
}

function findTypeScript(): string {
  let manifest: string;
  try {
    manifest = require.resolve("typescript/package.json", { paths: [process.cwd(), __dirname] });
  } catch {
    fail(`TypeScript is not installed. Run: ${INSTALL}`);
  }
  const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
  const [major, minor] = version.split(".").map(Number);
  if (major !== 6 && !(major === 5 && minor >= 9)) {
    const reason = major > 6 ? ", which has no API for other syntax" : "";
    fail(`TypeScript 5.9 or 6 is needed, but this is ${version}${reason}. Run: ${INSTALL}`);
  }
  return dirname(manifest);
}

const compiler = join(findTypeScript(), "lib/_tsc.js");
const hooks = require.resolve("./program");
const patched = transformTscContent(readFileSync(compiler, "utf8"), hooks, [], [], hooks);

// As `tsc` does, on the versions of Node that have the cache.
(Module as { enableCompileCache?(): void }).enableCompileCache?.();
const tsc = new Module(compiler) as Module & { _compile(code: string, fileName: string): void };
tsc.filename = compiler;
tsc._compile(patched, compiler);
