import type { BabelFile } from "@babel/core";
import type { PipeStep } from "@pipe-adverbs/parser";
import type { Settings } from "../options";
import { readBodies, type Bodies } from "./bodies";
import { findFusible } from "./fusion";
import { readScopes, type Scopes } from "./scopes";

export interface Facts extends Scopes, Bodies {
  fusible: Set<PipeStep>;
}

export function analyze(file: BabelFile, settings: Settings, needsScopes: boolean): Facts {
  const scopes: Scopes = {
    adverbs: new Map(),
    nameUses: new Map(),
    builtInUses: new Set(),
    unimported: new Set(),
  };
  if (needsScopes) readScopes(file, settings, scopes);
  const bodies = readBodies(file.ast.program, scopes);
  return { ...scopes, ...bodies, fusible: settings.optimize ? findFusible(scopes, bodies) : new Set() };
}
