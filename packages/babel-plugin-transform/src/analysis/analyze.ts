import type { BabelFile } from "@babel/core";
import type { Settings } from "../options";
import { readBodies, type Bodies } from "./bodies";
import { readScopes, type Scopes } from "./scopes";

export type Facts = Scopes & Bodies;

export function analyze(file: BabelFile, settings: Settings, needsScopes: boolean): Facts {
  const scopes: Scopes = { adverbs: new Map(), nameUses: new Map(), builtInUses: new Set() };
  if (needsScopes) readScopes(file, settings, scopes);
  return { ...scopes, ...readBodies(file.ast.program, scopes) };
}
