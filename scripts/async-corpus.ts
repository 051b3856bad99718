// `npm run async-corpus -- [COUNT] [FOLDER...]` makes the body of each of COUNT real async functions an
// `in @Promise` block. Neither the compiler nor the typed text may refuse one, or write what does not parse.
import type * as t from "@babel/types";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { compile } from "@pipe-adverbs/compile";
import { parse, type ParseOptions } from "@pipe-adverbs/parser";
import { Scopes, nodesIn, pluginsFor } from "@pipe-adverbs/parser/meaning";
import { typedText } from "@pipe-adverbs/typed-text";
import ts from "typescript";

/** Larger files are bundles, which repeat other packages. */
const MAX_FILE_BYTES = 60_000;

interface Sample {
  file: string;
  /** The file's text, with its async functions as blocks. */
  source: string;
  bodies: string[];
}

const parseOptions = (file: string, code: string): ParseOptions => ({
  sourceType: "unambiguous",
  allowReturnOutsideFunction: true,
  createParenthesizedExpressions: true,
  plugins: pluginsFor(file, code, "decorators-legacy"),
});

function isAsyncFunction(node: t.Node): node is t.Function {
  return "params" in node && "async" in node && Boolean(node.async) && !node.generator && "body" in node;
}

/** Gives undefined for a file that has no async function, does not parse, or has a `Promise` of its own. */
function sampleOf(file: string): Sample | undefined {
  const code = readFileSync(file, "utf8");
  if (!/\basync\b/.test(code)) return undefined;
  let program: t.Program;
  try {
    program = parse(code, parseOptions(file, code)).program;
  } catch {
    return undefined;
  }
  const nodes = nodesIn(program);
  const functions = nodes.filter(isAsyncFunction);
  const scopes = new Scopes(program);
  const isOwnPromise = (node: t.Node): unknown =>
    node.type === "Identifier" && node.name === "Promise" && scopes.declarationOf(node);
  if (functions.length === 0 || nodes.some(isOwnPromise)) return undefined;

  const edits = functions.flatMap(({ start, body }): [from: number, to: number, text: string][] => {
    // Without `async`, an `await` that the block fails to take is an error.
    const keyword = start! + code.slice(start!).search(/\basync\b/);
    const [open, close] =
      body.type === "BlockStatement" ? ["{ return in @Promise ", "; }"] : [" in @Promise { return ", "; }"];
    return [
      [keyword, keyword + "async".length, ""],
      [body.start!, body.start!, open],
      [body.end!, body.end!, close],
    ];
  });
  // Of two insertions at one offset, that of the outer function is made first, and so ends up last.
  edits.sort(([from, to], [otherFrom, otherTo]) => otherFrom - from || otherTo - to);
  const source = edits.reduce(
    (text, [from, to, added]) => text.slice(0, from) + added + text.slice(to),
    code,
  );
  return { file, source, bodies: functions.map(({ body }) => code.slice(body.start!, body.end!)) };
}

/** Throws if either back end refuses the sample. */
function check({ file, source }: Sample): void {
  const { code } = compile(source, { filename: file });
  const compiled = nodesIn(parse(code, parseOptions(file, code)));
  if (compiled.some((node) => "operatorRange" in node)) throw new Error("A block is left in the output.");

  const typed = typedText(file, source, { topicToken: "%" })!;
  const tree = ts.createSourceFile(file, typed.text, ts.ScriptTarget.Latest);
  const [unparsed] = (tree as unknown as { parseDiagnostics: ts.Diagnostic[] }).parseDiagnostics;
  const refusal = typed.failure?.message ?? typed.syntaxErrors([])[0]?.message ?? unparsed?.messageText;
  if (refusal) throw new Error(`In the typed text: ${refusal}`);
}

/** The source files of each package under the folders. */
function filesByPackage(folders: string[]): string[][] {
  const packages = new Map<string, string[]>();
  for (const folder of folders) {
    for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
      const file = join(entry.parentPath, entry.name);
      const name = /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file)?.[1] ?? folder;
      const isSource = entry.isFile() && /(?<!\.d|\.min)\.[cm]?[jt]s$/.test(file);
      if (!isSource || name.includes("pipe-adverbs") || statSync(file).size > MAX_FILE_BYTES) continue;
      packages.set(name, [...(packages.get(name) ?? []), file]);
    }
  }
  return [...packages.values()];
}

const [count = "1000", ...folders] = process.argv.slice(2);
const seen = new Set<string>();
const sampled = new Set<string[]>();
let refused = 0;

// The packages take turns, so that no large one fills the count.
let packages = filesByPackage(folders.length > 0 ? folders : ["node_modules"]);
while (packages.length > 0 && seen.size < Number(count)) {
  for (const files of packages) {
    let sample: Sample | undefined;
    while (files.length > 0 && !sample?.bodies.some((body) => !seen.has(body)))
      sample = sampleOf(files.pop()!);
    if (!sample?.bodies.some((body) => !seen.has(body))) continue;
    sampled.add(files);
    for (const body of sample.bodies) seen.add(body);
    try {
      check(sample);
    } catch (error) {
      refused++;
      console.log(`${sample.file}: ${(error as Error).message}`);
    }
  }
  packages = packages.filter((files) => files.length > 0);
}

console.log(
  `${seen.size} different async functions from ${sampled.size} packages. Files refused: ${refused}.`,
);
if (refused > 0 || seen.size < Number(count)) process.exitCode = 1;
