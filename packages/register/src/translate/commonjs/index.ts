// Makes CommonJS of a JavaScript module. The result has the shape that `tsc` would give it. TypeScript's own
// converter is slow to load, and changes what a pattern does if it binds an export: `[a] = set` becomes `set[0]`.
//
//   import { load } from "./db";       exports.user = void 0;
//   export const user = load(1);       const _db = require("./db");
//   console.log(user);                 const user = (0, _db.load)(1); exports.user = user;
//                                      console.log(exports.user);
import type * as t from "@babel/types";
import { parse } from "@pipe-adverbs/parser";
import { marksOf } from "@pipe-adverbs/parser/meaning";
import type { Formats, MappedCode } from "../job";
import { Conversion } from "./conversion";
import { edited } from "./edits";
import { convertExports, exportAsProperties } from "./exports";
import { convertImports } from "./imports";
import { clashingNames, helpersFor } from "./interop";
import { convertUses } from "./uses";

/** The module must declare no name that the result needs. Gives nothing if it has a fault. */
export function toCommonJs(module: MappedCode, formats: Formats): MappedCode | undefined {
  const program = parsed(module.code);
  return program && convert(module, program, formats);
}

/** Also gives nothing for a module that needs a name changed, or whose top-level `await` needs a message. */
export function toCommonJsIfPlain(module: MappedCode, formats: Formats): MappedCode | undefined {
  const program = parsed(module.code);
  const isPlain = program && !marksOf(program).topLevelAwait && clashingNames(program).length === 0;
  return isPlain ? convert(module, program, formats) : undefined;
}

function convert(module: MappedCode, program: t.Program, { ownFormat }: Formats): MappedCode {
  const conversion = new Conversion(program, module.code);
  convertImports(conversion);
  exportAsProperties(conversion);
  const assigned = convertUses(conversion, ownFormat === "module");
  convertExports(conversion, assigned);

  const { header, edits } = conversion;
  const helpers = helpersFor([...header, ...edits].map(({ text }) => text).join());
  return edited(module, [{ text: `"use strict"; ${helpers}` }, ...header], edits);
}

function parsed(code: string): t.Program | undefined {
  try {
    return parse(code, {
      sourceType: "module",
      attachComment: false,
      allowReturnOutsideFunction: true,
      // As in `declare const a; export { a }`.
      allowUndeclaredExports: true,
      plugins: ["deprecatedImportAssert"],
    }).program;
  } catch {
    return undefined;
  }
}
