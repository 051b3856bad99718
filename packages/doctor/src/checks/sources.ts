// Tells whether a command such as `node FILE` runs the project's sources, rather than its output or a chore.
import { dirname, relative, resolve } from "node:path";
import { readText } from "@pipe-adverbs/disk/files";
import { isContextBlock, isContextFunction, isPipeStep, mayContainPipes, parse } from "@pipe-adverbs/parser";
import { isTypeScriptFile, nodesIn, pluginsFor } from "@pipe-adverbs/parser/meaning";
import { propertyOf } from "../config/item";
import { importedFile } from "../config/read";
import type { Subject } from "../finding";
import { operandsOf, type Command } from "../shell";

const OUTPUT = /(^|\/)(dist|build|out|lib|\.next|\.output|node_modules)(\/|$)/;
const CHORE =
  /(^|\/)(\.?scripts?|tools|tasks|config|\.github)\/|(^|[/.])(build|esbuild|bun-build|config)\.[^/]+$/;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"']*)["']/g;

export function runsSources({ program, words, folder }: Command, { owner }: Subject): boolean {
  const has = (...flags: string[]): boolean => words.some(({ text }) => flags.includes(text));
  if (has("-e", "--eval", "-p", "--print", "-v", "--version", "--run")) return false;
  const operands = operandsOf(words).map(({ text }) => text);
  const [named] = operands.filter(
    (text) => !["run", "watch", "serve", "build"].includes(text) && !/\.(css|html|json)$/.test(text),
  );
  if (named === "test" && program === "bun") return false;
  if (named === undefined) return has("--test");

  const entry = resolve(folder, named === "." ? (propertyOf(owner.manifest, "main")?.text ?? named) : named);
  const file = importedFile(entry, folder);
  const path = relative(owner.folder, entry).replaceAll("\\", "/");
  const isLeftAlone = CHORE.test(path) || (OUTPUT.test(path) && !isTypeScriptFile(path));
  return !isLeftAlone || (file !== undefined && !/(^|\/)dist\//.test(path) && reachesPipes(file));
}

function hasPipes(file: string, text: string): boolean {
  try {
    const plugins = pluginsFor(file, text, "decorators-legacy");
    const tree = parse(text, { sourceType: "unambiguous", errorRecovery: true, plugins });
    return nodesIn(tree).some((node) => isPipeStep(node) || isContextBlock(node) || isContextFunction(node));
  } catch {
    // It may have another topic token.
    return true;
  }
}

/** Follows whatever looks like a relative import. */
function reachesPipes(entry: string): boolean {
  const files = new Set([entry]);
  for (const file of files) {
    const text = readText(file);
    if (mayContainPipes(text) && hasPipes(file, text)) return true;
    for (const [, specifier] of text.matchAll(RELATIVE_IMPORT)) {
      const imported = importedFile(specifier, dirname(file));
      if (imported && !OUTPUT.test(specifier)) files.add(imported);
    }
  }
  return false;
}
