import type { BabelFile } from "@babel/core";
import { makeVisible } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { mayContainPipes } from "@pipe-adverbs/parser";
import { analyze } from "./analysis/analyze";
import { settleComments } from "./comments/steps";
import { derivePausableForms } from "./derivation/derive";
import { lowerProgram } from "./lowering/lower";
import type { Settings } from "./options";

export function compileFile(file: BabelFile, settings: Settings): void {
  // There is no text when Babel is given a tree alone.
  const found = !file.code || mayContainPipes(file.code) ? makeVisible(file.ast) : undefined;
  if (!found?.steps && !file.scope.hasGlobal("Adverb")) return;

  if (file.ast.comments?.length !== 0) settleComments(file.ast.program);
  // Babel's first crawl saw neither adverbs nor names.
  if (found?.adverbs) file.scope.crawl();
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
