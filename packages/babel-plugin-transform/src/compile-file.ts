// The passes of the transform, in order.
import type { BabelFile } from "@babel/core";
import { makeVisible } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { mayContainPipes } from "@pipe-adverbs/parser";
import { ADVERB_OBJECT, isTypeOnly, type Settings } from "@pipe-adverbs/parser/meaning";
import { analyze } from "./analysis/analyze";
import { lowerBlocks } from "./blocks/lower-blocks";
import { settleComments } from "./comments/steps";
import { derivePausableForms } from "./derivation/derive";
import { lowerProgram } from "./lowering/lower";
import type { HostFacts } from "./lowering/place";

/** Gives whether the file had anything to compile. `askHost` is called only then. */
export function compileFile(file: BabelFile, settings: Settings, askHost?: () => HostFacts): boolean {
  // There is no text when Babel is given a tree alone.
  const found = !file.code || mayContainPipes(file.code) ? makeVisible(file.ast) : undefined;
  if (!found?.steps && !found?.blocks && !mayUseAdverbObject(file)) return false;
  const host = askHost?.() ?? {};
  const { reservedNames = [] } = host;
  if (found?.blocks) lowerBlocks(file.ast.program, settings, { file, reservedNames });

  if (file.ast.comments?.length !== 0) settleComments(file.ast.program);
  // Babel's first crawl saw neither adverbs, names nor blocks.
  if (found?.adverbs || found?.blocks) file.scope.crawl();
  const needsScopes = found?.adverbs || mayUseAdverbObject(file);
  let facts = analyze(file, settings, needsScopes);
  if (derivePausableForms(facts, file)) {
    file.scope.crawl();
    facts = analyze(file, settings, needsScopes);
  }
  for (const name of reservedNames) facts.names.claim(name);
  lowerProgram(file, facts, settings, host);
  // Only other plugins read the scopes from here on, and under Vite there are often none.
  if (file.opts.plugins!.length > 1 || file.opts.presets?.length) file.scope.crawl();
  return true;
}

/** Babel takes an imported type for a declaration of the name. */
function mayUseAdverbObject({ scope }: BabelFile): boolean {
  const declaration = scope.getBinding(ADVERB_OBJECT)?.path;
  return declaration
    ? [declaration.node, declaration.parent].some(isTypeOnly)
    : scope.hasGlobal(ADVERB_OBJECT);
}
