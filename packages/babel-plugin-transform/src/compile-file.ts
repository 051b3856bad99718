import type { BabelFile } from "@babel/core";
import { makeVisible } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { mayContainPipes } from "@pipe-adverbs/parser";
import { analyze } from "./analysis/analyze";
import { lowerBlocks } from "./blocks/lower-blocks";
import { settleComments } from "./comments/steps";
import { derivePausableForms } from "./derivation/derive";
import { lowerProgram } from "./lowering/lower";
import type { Settings } from "./options";

export function compileFile(file: BabelFile, settings: Settings): void {
  // There is no text when Babel is given a tree alone.
  const found = !file.code || mayContainPipes(file.code) ? makeVisible(file.ast) : undefined;
  if (!found?.steps && !found?.blocks && !file.scope.hasGlobal("Adverb")) return;
  if (found?.blocks) lowerBlocks(file.ast.program, settings, file);

  if (file.ast.comments?.length !== 0) settleComments(file.ast.program);
  // Babel's first crawl saw neither adverbs, names nor blocks.
  if (found?.adverbs || found?.blocks) file.scope.crawl();
  const needsScopes = found?.adverbs || file.scope.hasGlobal("Adverb");
  let facts = analyze(file, settings, needsScopes);
  if (derivePausableForms(facts, file)) {
    file.scope.crawl();
    facts = analyze(file, settings, needsScopes);
  }
  lowerProgram(file, facts, settings);
  // Only other plugins read the scopes from here on, and under Vite there are often none.
  if (file.opts.plugins!.length > 1 || file.opts.presets?.length) file.scope.crawl();
}
