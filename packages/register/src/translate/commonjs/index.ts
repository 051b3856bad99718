// The quick way to make CommonJS of a module that Oxc has stripped. The result behaves as TypeScript's would,
// and a module with anything unusual is left to TypeScript.
//
//   import { load } from "./db";       exports.user = void 0;
//   export const user = load(1);       const _db = require("./db");
//   console.log(user);                 const user = (0, _db.load)(1); exports.user = user;
//                                      console.log(exports.user);
import type * as t from "@babel/types";
import { parse } from "@pipe-adverbs/parser";
import { marksOf } from "@pipe-adverbs/parser/meaning";
import type { Formats, MappedCode } from "../job";
import { edited } from "./edits";
import { helpersFor } from "./interop";
import { Links } from "./links";
import { editUses } from "./uses";

export function toCommonJs(stripped: MappedCode, { ownFormat }: Formats): MappedCode | undefined {
  const program = parsed(stripped.code);
  if (!program || marksOf(program).topLevelAwait) return undefined;
  const links = new Links(program);
  const uses = links.isComplete ? editUses(program, links, ownFormat === "module") : undefined;
  if (!uses) return undefined;

  const { header } = links;
  const helpers = helpersFor(header.map(({ text }) => text).join());
  return edited(stripped, [{ text: `"use strict"; ${helpers}` }, ...header], [...links.edits, ...uses]);
}

function parsed(code: string): t.Program | undefined {
  try {
    return parse(code, { sourceType: "module", attachComment: false }).program;
  } catch {
    return undefined;
  }
}
