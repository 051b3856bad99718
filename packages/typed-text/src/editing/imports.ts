// TypeScript offers an import only from a module that it has read, or from a short list of dependencies.
// Our adverbs and modifiers are offered always.
import {
  ADVERBS,
  adverbNamed,
  COMMONJS_NAMES,
  formatOfExtension,
  isTypeOnly,
  isTypeScriptFile,
  MODIFIERS,
} from "@pipe-adverbs/parser/meaning";
import { at, textOf, type OffsetRange } from "../range";
import type { TypedText } from "../typed-text";
import type { TextEdit } from "./edits/grouping";

/** The names that may follow an `@` of ours. */
export interface OurNames {
  builtIn: string[];
  /** Those that need an import from `module`. */
  imported: string[];
  module: string;
}

/** One of our adverbs or modifiers that a file uses and does not import. */
export interface MissingImport extends OffsetRange {
  name: string;
  module: string;
}

const adverbsThat = (areBuiltIn: boolean): string[] =>
  Object.values(ADVERBS).flatMap(({ name, isBuiltIn = false }) => (isBuiltIn === areBuiltIn ? name : []));

const MODIFIER_NAMES: OurNames = {
  builtIn: MODIFIERS.flatMap(({ builtInName }) => builtInName ?? []),
  imported: MODIFIERS.flatMap(({ name, builtInName }) => (builtInName ? [] : name)),
  module: "pipe-adverbs/contexts",
};

/** Our names for a field of a node, if that field holds an adverb or a modifier. */
export function ourNames({ lowered }: TypedText, field: string): OurNames | undefined {
  if (field === "modifier") return MODIFIER_NAMES;
  if (field !== "adverb") return undefined;
  return { builtIn: adverbsThat(true), imported: adverbsThat(false), module: lowered.runtimeModule };
}

export function missingImports({ source, lowered }: TypedText): MissingImport[] {
  return lowered.missingImports.map(({ start, end }) => {
    const name = textOf(source, { start, end });
    return { start, end, name, module: adverbNamed(name) ? lowered.runtimeModule : MODIFIER_NAMES.module };
  });
}

export const importTitle = (module: string, names: string[]): string =>
  `Import '${names.join("', '")}' from "${module}"`;

/** Adds `names` to the file's import of `module`, or else writes one in the style of the file. */
export function importEdit(
  file: TypedText,
  fileName: string,
  module: string,
  names: string[],
  quotePreference?: string,
): TextEdit {
  const { source, root } = file;
  const program = root?.node.type === "Program" ? root.node : undefined;
  const statements = program?.body ?? [];
  const imports = statements.filter((node) => node.type === "ImportDeclaration");
  const list = [...new Set(names)].sort().join(", ");
  const insert = (offset: number, text: string): TextEdit => ({ range: at(offset), text });

  const specifier = imports
    .filter((node) => node.source.value === module && !isTypeOnly(node))
    .flatMap((node) => node.specifiers)
    .findLast((node) => node.type === "ImportSpecifier");
  if (specifier) return insert(specifier.end!, `, ${list}`);

  const last = imports.at(-1);
  const isSingle =
    quotePreference === "single" ||
    (quotePreference !== "double" && source[last?.source.start ?? -1] === "'");
  const from = isSingle ? `'${module}'` : `"${module}"`;
  const semicolon = last && source[last.end! - 1] !== ";" ? "" : ";";
  const isPlainScript = !isTypeScriptFile(fileName) && program?.sourceType === "script";
  const usesCommonJs = file.lowered.names?.scopes.freeUses.some(({ name }) => COMMONJS_NAMES.includes(name));
  const format = formatOfExtension(fileName);
  const isCommonJs = isPlainScript && (format ? format === "commonjs" : usesCommonJs);
  const line =
    (isCommonJs ? `const { ${list} } = require(${from})` : `import { ${list} } from ${from}`) + semicolon;
  const newline = source.includes("\r\n") ? "\r\n" : "\n";

  const above = last ?? program?.directives.at(-1);
  if (above) return insert(above.end! + source.slice(above.end!).search(/[\r\n]|$/), newline + line);
  return insert(HEADER.exec(source)![0].length, line + newline + newline);
}

/** A shebang, and the comments that speak of the whole file: pragmas, and those that a blank line follows. */
const HEADER =
  /^\uFEFF?(#!.*\s*)?((\/\/\/.*|\/\/ *@ts-(no)?check.*|\/\*[^*]*\*+ *@jsx.*)\s*|((\/\/.*|\/\*((?!\*\/)[^])*\*\/)\r?\n)+(\r?\n)+)*/;
