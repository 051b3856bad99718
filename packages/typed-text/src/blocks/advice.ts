// The modifier that would mend an `await`, or an input that is a promise, under one that cannot wait.
import { asContext } from "@pipe-adverbs/parser/internal";
import { importOfModifier } from "@pipe-adverbs/parser/meaning";
import { MISFIT, MISSING_PROPERTY } from "../codes";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Lowered } from "../lower";
import { textOf, type OffsetRange } from "../range";
import { ancestry, child, innermost, startsFrame } from "../tree";

/** How TypeScript refuses a promise as the argument of the helper `result`. */
const PROMISE_AS_RESULT = /'Promise(Like)?<.*>'.*'Result<any, any>'/;

/** The message to give in place of the error at `found`, if there is a better one. */
export function asyncAdvice(
  { root, names, source }: Lowered,
  { code, message }: Pick<Diagnostic, "code" | "message">,
  found: OffsetRange,
): string | undefined {
  const isAwait = MISSING_PROPERTY.includes(code) && textOf(source, found) === "await";
  if (!isAwait && !(MISFIT.includes(code) && PROMISE_AS_RESULT.test(message))) return undefined;
  const block = [...ancestry(innermost(root, found))].find(startsFrame)?.parent;
  if (!block || !asContext(block.node)) return undefined;
  const asyncName = names!.resolver.modifierOf(child(block, "modifier").node)?.asyncName;
  if (!asyncName) return undefined;
  const fault = isAwait ? "This block cannot await" : "This block needs a result, but this is a promise";
  return `${fault}. Use the modifier '${asyncName}': ${importOfModifier(asyncName)}`;
}
