// Gathers all that lowering must know of a file, before the tree changes.
import type { BabelFile } from "@babel/core";
import type { PipeStep } from "@pipe-adverbs/parser";
import { FreshNames, type Settings } from "@pipe-adverbs/parser/meaning";
import { CoverageHints } from "../comments/coverage";
import { readBodies, type Body } from "./bodies";
import { findFusible } from "./fusion";
import { readUses, type Uses } from "./uses";

export interface Facts extends Uses {
  bodies: Map<PipeStep, Body>;
  /** The `each` steps that need no iterator of their own. */
  fusible: Set<PipeStep>;
  hints: CoverageHints;
  names: FreshNames;
}

/** @param needsScopes False if the file has neither an adverb nor `Adverb`, which saves two walks. */
export function analyze(file: BabelFile, settings: Settings, needsScopes: boolean): Facts {
  const { program } = file.ast;
  const uses: Uses = {
    adverbs: new Map(),
    nameUses: new Map(),
    builtInUses: new Set(),
    unimported: new Set(),
    loopable: new Map(),
  };
  if (needsScopes) readUses(file, settings, uses);
  const bodies = readBodies(program, uses);
  const fusible = settings.optimize ? findFusible(uses, bodies) : new Set<PipeStep>();
  const names = new FreshNames(program, uses.builtInUses);
  return { ...uses, bodies, fusible, names, hints: new CoverageHints(file) };
}
