// TypeScript offers an import only from a module that it has read, or from a short list of dependencies.
// The standard adverbs are offered always.
import {
  COMMONJS_NAMES,
  formatOfExtension,
  isTypeOnly,
  isTypeScriptFile,
} from "@pipe-adverbs/parser/meaning";
import { at, type OffsetRange } from "../range";
import type { TypedText } from "../typed-text";
import type { TextEdit } from "./edits/grouping";

/** The name by which the file imports the runtime. */
export const runtimeModuleOf = ({ lowered }: TypedText): string => lowered.runtimeModule;

/** The standard adverbs that the file uses and does not import. */
export const missingImports = ({ lowered }: TypedText): OffsetRange[] => lowered.missingImports;

/** Adds `names` to the file's import of the runtime, or else writes one in the style of the file. */
export function importEdit(
  file: TypedText,
  fileName: string,
  names: string[],
  quotePreference?: string,
): TextEdit {
  const { source, root } = file;
  const runtime = runtimeModuleOf(file);
  const program = root?.node.type === "Program" ? root.node : undefined;
  const statements = program?.body ?? [];
  const imports = statements.filter((node) => node.type === "ImportDeclaration");
  const list = [...new Set(names)].sort().join(", ");
  const insert = (offset: number, text: string): TextEdit => ({ range: at(offset), text });

  const specifier = imports
    .filter((node) => node.source.value === runtime && !isTypeOnly(node))
    .flatMap((node) => node.specifiers)
    .findLast((node) => node.type === "ImportSpecifier");
  if (specifier) return insert(specifier.end!, `, ${list}`);

  const last = imports.at(-1);
  const isSingle =
    quotePreference === "single" ||
    (quotePreference !== "double" && source[last?.source.start ?? -1] === "'");
  const from = isSingle ? `'${runtime}'` : `"${runtime}"`;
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
  /^(#!.*\s*)?((\/\/\/.*|\/\/ *@ts-(no)?check.*|\/\*[^*]*\*+ *@jsx.*)\s*|((\/\/.*|\/\*((?!\*\/)[^])*\*\/)\r?\n)+(\r?\n)+)*/;
