// The import that would mend an error of TypeScript's.
import { asContext } from "@pipe-adverbs/parser/internal";
import { adverbNamed, importOfModifier } from "@pipe-adverbs/parser/meaning";
import { MISSING_NAME, MISSING_PROPERTY } from "../codes";
import type { Lowered } from "../lower";
import { isSameRange, type OffsetRange } from "../range";
import { child, descendants } from "../tree";

/** The message to give in place of the error at `found`, if there is a better one. */
export function importAdvice(lowered: Lowered, code: number, found: OffsetRange): string | undefined {
  const { source, missingImports, runtimeModule } = lowered;
  const name = source.slice(found.start, found.end);
  const advice = `This adverb needs an import: import { ${name} } from "${runtimeModule}";`;
  if (MISSING_NAME.includes(code) && missingImports.some((adverb) => isSameRange(adverb, found))) {
    const ofModifier = `This modifier needs an import: ${importOfModifier(name)}`;
    return `Cannot find name '${name}'. ${adverbNamed(name) ? advice : ofModifier}`;
  }
  if (!MISSING_PROPERTY.includes(code)) return undefined;
  if (adverbNamed(name) && /\bAdverb\.$/.test(source.slice(0, found.start))) {
    return `'${name}' is no member of 'Adverb'. ${advice}`;
  }
  if (!isOperationOfMaybeAdverb(lowered, found)) return undefined;
  return `This block has the adverb 'maybe' as its modifier. Use this one: import { maybeContext } from "pipe-adverbs/contexts";`;
}

/** Whether `found` is an operation of a block whose modifier is the imported adverb, which hides the built-in modifier. */
function isOperationOfMaybeAdverb({ root, names, output }: Lowered, found: OffsetRange): boolean {
  if (!root || !output.steps.some(({ source }) => isSameRange(source, found))) return false;
  const around = descendants(root, ({ node }) => found.start < node.start || node.end < found.end);
  const block = around.findLast(({ node }) => asContext(node));
  const adverb = block && names!.resolver.adverbOf(child(block, "modifier").node);
  return Boolean(adverb?.skipsNullish && !adverb.isImplicit);
}
