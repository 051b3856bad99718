// An ES module can import from CommonJS only the names that Node finds in its text. Node follows
// `module.exports = require(…)` too, but reads that file as it is on disk.
import { isFile, readSource } from "@pipe-adverbs/disk/files";
import type * as Lexer from "cjs-module-lexer";
import { createRequire } from "node:module";
import { isProjectFile } from "./files";
import { load } from "./load";
import { redirect } from "./resolve";
import type { Translation } from "./translate/job";

export interface Imported extends Translation {
  /** For CommonJS: a statement that never runs, in which Node finds all that the file exports. */
  hint: string;
}

/** Like `load`, but also takes over a plain file that passes on the exports of a compiled one. */
export function loadForImport(file: string): Imported | undefined {
  const loaded = load(file);
  if (loaded?.format === "module") return { ...loaded, hint: "" };

  const members = new Set<string>();
  const seen = new Set([file]);
  let isOurs = loaded !== undefined;

  function collect(source: string, from: string): void {
    const { exports, reexports } = lex(source);
    for (const name of exports) members.add(`${JSON.stringify(name)}: _`);
    for (const specifier of reexports) {
      const target = redirect(specifier, from);
      if (!target || !isProjectFile(target) || !isFile(target)) {
        members.add(`...require(${JSON.stringify(resolveFrom(from, target ?? specifier))})`);
      } else if (!seen.has(target)) {
        seen.add(target);
        const compiled = load(target, true);
        isOurs ||= compiled !== undefined;
        collect(compiled?.source ?? readSource(target).text, target);
      }
    }
  }

  const source = loaded?.source ?? readSource(file).text;
  collect(source, file);
  const hint = `0 && (module.exports = { ${[...members].join(", ")} });`;
  return isOurs ? { source, format: "commonjs", ownFormat: "commonjs", hint } : undefined;
}

function lex(source: string): Lexer.Exports {
  // A program of ES modules never needs it.
  const { parse } = createRequire(__filename)("cjs-module-lexer") as typeof Lexer;
  try {
    return parse(source);
  } catch {
    // It is an ES module, or Node will say what is wrong with it.
    return { exports: [], reexports: [] };
  }
}

function resolveFrom(file: string, specifier: string): string {
  try {
    return createRequire(file).resolve(specifier);
  } catch {
    return specifier;
  }
}
