// Finds a file with pipes whose declarations a tool would get wrong. It uses the copy of TypeScript in
// @ts-morph/common, because a project's TypeScript 7 has no parser to call.
import { relative } from "node:path";
import { ts } from "@ts-morph/common";
import { mayContainPipes } from "@pipe-adverbs/parser/quick-test";
import { compileSource, type Options } from "../source";
import { compilerOptionsFor, filesFrom, type SourceFile } from "./files";
import type { Maker, Reading } from "./maker";

export function check(maker: Maker, options: Options): void {
  const compilerOptions = compilerOptionsFor(maker);
  const reading = maker.reading(compilerOptions);
  if (!reading) return;

  const compiled = new Map<string, string | undefined>();
  const withPipes = filesFrom(maker.entries, compilerOptions, ({ path, text }) => {
    if (mayContainPipes(text)) compiled.set(path, compileSource(text, path, options)?.code);
    return text;
  }).filter(({ path }) => compiled.get(path) !== undefined);

  const stated = ({ path, text }: SourceFile) => statedDeclarations(path, compiled.get(path) ?? text);
  let wrong = withPipes.filter((file) => !isReadRightly(file, stated(file), reading));
  if (wrong.length > 0 && maker.bundles) {
    // A file that states its types needs only the imports that those types name.
    const needed = filesFrom(maker.entries, compilerOptions, (file) => stated(file) ?? file.text);
    wrong = wrong.filter((file) => needed.some(({ path }) => path === file.path));
  }
  if (wrong.length > 0) throw refusal(maker, wrong[0].path);
}

/** Even a pipe that no type depends on can derail the parser, which then drops or invents declarations. */
function isReadRightly({ path, text }: SourceFile, stated: string | undefined, reading: Reading): boolean {
  if (stated === undefined || reading === "fails") return false;
  return reading === "compiled" || declarationsOf(path, text).outputText === stated;
}

/** The declarations of a file that states the type of all it exports. Gives undefined if any is inferred. */
function statedDeclarations(path: string, text: string): string | undefined {
  if (!/(?<!\.d)\.(?:[cm]?ts|tsx)$/.test(path)) return undefined;
  const { outputText, diagnostics = [] } = declarationsOf(path, text);
  return diagnostics.length === 0 ? outputText : undefined;
}

function declarationsOf(fileName: string, text: string): ts.TranspileOutput {
  const compilerOptions = { removeComments: true, jsx: ts.JsxEmit.Preserve };
  return ts.transpileDeclaration(text, { fileName, compilerOptions, reportDiagnostics: true });
}

function refusal({ name }: Maker, file: string): Error {
  const message =
    `${relative(".", file)} has pipes, so ${name} cannot make the right declarations for it. ` +
    "Turn those off, and write them with `pipe-tsc --emitDeclarationOnly`. " +
    "The recipe is in the manual of pipe-adverbs, at docs/bundlers.md#declarations.";
  // Hosts print the stack, which would only bury the message.
  return Object.assign(new Error(message), { stack: `Error: ${message}` });
}
