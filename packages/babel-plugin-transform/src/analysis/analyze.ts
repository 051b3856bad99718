import type { BabelFile } from "@babel/core";
import type { PipeStep } from "@pipe-adverbs/parser";
import { CoverageHints } from "../comments/coverage";
import type { Settings } from "../options";
import { readBodies, type Bodies } from "./bodies";
import { findFusible } from "./fusion";
import { readScopes, type Scopes } from "./scopes";

export interface Facts extends Scopes, Bodies {
  fusible: Set<PipeStep>;
  hints: CoverageHints;
}

export function analyze(file: BabelFile, settings: Settings, needsScopes: boolean): Facts {
  const scopes: Scopes = {
    adverbs: new Map(),
    nameUses: new Map(),
    builtInUses: new Set(),
    unimported: new Set(),
    loopable: new Map(),
  };
  if (needsScopes) readScopes(file, settings, scopes);
  const bodies = readBodies(file.ast.program, scopes);
  const fusible = settings.optimize ? findFusible(scopes, bodies) : new Set<PipeStep>();
  return { ...scopes, ...bodies, fusible, hints: new CoverageHints(file) };
}
