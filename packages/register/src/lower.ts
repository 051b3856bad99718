// Types, JSX and `import` in CommonJS go to esbuild. The package `esbuild` has an install script, which
// some package managers refuse. The packages of its binaries have none, so this runs the binary itself.
import { spawnSync } from "node:child_process";
import { SourceMap, createRequire, type SourceMapPayload } from "node:module";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compileError } from "@pipe-adverbs/compile/internal";
import { dialectOf, findAbove } from "./files";
import type { Format } from "./format";
import { splitInlineMap, withInlineMap, type Mapped } from "./inline-map";

// esbuild drops comments but for those that open with "!". A hint for coverage has one while it passes through.
const HINT = /(\/[/*]) (?=istanbul ignore )/g;
const KEPT_HINT = /(\/[/*])!(?=istanbul ignore )/g;

/** `compiled` is `text`, the content of `file`, without its pipes. */
export function lower(compiled: Mapped, text: string, file: string, format: Format): Mapped {
  const { error, status, stdout, stderr } = spawnSync(findEsbuild(), flagsFor(file, format), {
    input: withInlineMap(compiled, file).replace(HINT, "$1!"),
    encoding: "utf8",
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (status === 0) return splitInlineMap(stdout.replace(KEPT_HINT, "$1 "));

  const [, reason, where, line, bytes] = /\[ERROR\] (.*)\n\n +(.*):(\d+):(\d+):\n/.exec(stderr ?? "") ?? [];
  if (!where || resolve(where) !== file)
    throw new Error(`esbuild could not compile ${file}.\n\n${stderr || error?.message}`);
  const position = positionInSource(compiled, Number(line), Number(bytes));
  throw compileError(`${reason} (line ${position.line})`, position, text, file);
}

function findEsbuild(): string {
  const name = `@esbuild/${process.platform}-${process.arch}`;
  try {
    const binary = process.platform === "win32" ? "esbuild.exe" : "bin/esbuild";
    return createRequire(__filename).resolve(`${name}/${binary}`);
  } catch (cause) {
    const message = `pipe-adverbs/register needs the optional package ${name} for TypeScript and JSX. Install it.`;
    throw new Error(message, { cause });
  }
}

function flagsFor(file: string, format: Format): string[] {
  const tsconfig = findAbove(file, "tsconfig.json");
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
  return [
    // Only a build reads tsconfig.json and what it extends, and this is how to ask for one on stdin.
    ...["--bundle", "--bundle=false"],
    ...(tsconfig ? [`--tsconfig=${tsconfig}`] : []),
    ...(format === "commonjs" ? ["--format=cjs", `--define:import.meta=${JSON.stringify(meta)}`] : []),
    `--sourcefile=${file}`,
    `--loader=${dialectOf(file)}`,
    `--target=node${process.versions.node}`,
    "--platform=node",
    "--jsx=automatic",
    "--sourcemap=inline",
    "--log-level=error",
    "--color=false",
  ];
}

/** esbuild counts in the compiled text, and in bytes. */
function positionInSource(
  { code, map }: Mapped,
  line: number,
  bytes: number,
): { line: number; column: number } {
  const lineText = code.split(/\r\n|[\n\r\u2028\u2029]/)[line - 1] ?? "";
  const column = Buffer.from(lineText).subarray(0, bytes).toString().length;
  const origin = map && new SourceMap(map as SourceMapPayload).findOrigin(line, column + 1);
  if (!origin || !("lineNumber" in origin)) return { line, column };
  return { line: origin.lineNumber, column: origin.columnNumber - 1 };
}
