// TypeScript offers an import only from a module that it has read, or from a short list of dependencies.
// The standard adverbs are offered always.
import type ts from "typescript";
import type { Editor } from "./editor";

export function runtimeOf({ settings }: Editor, fileName: string): string {
  return settings(fileName).runtimeModule ?? "pipe-adverbs/runtime";
}

export function importAction(
  editor: Editor,
  fileName: string,
  name: string,
  preferences?: ts.UserPreferences,
): ts.CodeAction {
  const description = `Import '${name}' from "${runtimeOf(editor, fileName)}"`;
  return { description, changes: [importEdit(editor, fileName, [name], preferences)] };
}

/** Adds to the file's import of the runtime, or else writes one in the style of the file. */
export function importEdit(
  editor: Editor,
  fileName: string,
  names: string[],
  { quotePreference }: ts.UserPreferences = {},
): ts.FileTextChanges {
  const { source, root } = editor.lowered(fileName)!;
  const runtime = runtimeOf(editor, fileName);
  const program = root?.node.type === "Program" ? root.node : undefined;
  const statements = program?.body ?? [];
  const imports = statements.filter((node) => node.type === "ImportDeclaration");
  const list = [...new Set(names)].sort().join(", ");
  const insert = (start: number, newText: string) => ({
    fileName,
    textChanges: [{ span: { start, length: 0 }, newText }],
  });

  const specifier = imports
    .filter((node) => node.source.value === runtime && node.importKind !== "type")
    .flatMap((node) => node.specifiers)
    .findLast((node) => node.type === "ImportSpecifier");
  if (specifier) return insert(specifier.end!, `, ${list}`);

  const last = imports.at(-1);
  const isSingle =
    quotePreference === "single" ||
    (quotePreference !== "double" && source[last?.source.start ?? -1] === "'");
  const from = isSingle ? `'${runtime}'` : `"${runtime}"`;
  const semicolon = last && source[last.end! - 1] !== ";" ? "" : ";";
  const isCommonJs =
    /\.cjs$/.test(fileName) ||
    (/\.jsx?$/.test(fileName) && program?.sourceType === "script" && /\brequire\(|\bexports\b/.test(source));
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
