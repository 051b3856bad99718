// Finds the `each` steps that need no iterator of their own. See `fusedEach` in the runtime.
import * as t from "@babel/types";
import { partsOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isPipeStep, type PipeStep } from "@pipe-adverbs/parser";
import { unwrap } from "@pipe-adverbs/parser/meaning";
import { runsBodyAtOnce } from "./adverbs";
import type { Body } from "./bodies";
import type { Uses } from "./uses";

export function findFusible({ adverbs }: Uses, bodies: Map<PipeStep, Body>): Set<PipeStep> {
  /** The expressions whose value may become that of `node`. */
  function outcomes(node: t.Node): t.Node[] {
    const value = unwrap(node);
    if (t.isConditionalExpression(value)) return [value.consequent, value.alternate].flatMap(outcomes);
    if (t.isSequenceExpression(value)) return outcomes(value.expressions.at(-1)!);
    if (!isPipeStep(value) || !runsBodyAtOnce(adverbs.get(value))) return [value];
    // A `maybe` step itself stands for the nullish input that it may give.
    return [...(adverbs.get(value)?.traits?.skipsNullish ? [value] : []), ...outcomes(partsOf(value).body)];
  }

  // A suspending `each` keeps its bodies' results for later, so only a lazy one iterates them at once.
  function isLazyEach(node: t.Node): node is PipeStep {
    if (!isPipeStep(node)) return false;
    const traits = adverbs.get(node)?.traits;
    return Boolean(traits?.isLazy && !traits.isAsync) && !bodies.get(node)!.suspends;
  }

  function takesShortLiteral(step: PipeStep): boolean {
    const inputs = outcomes(partsOf(step).input);
    return (
      inputs.every((input) => t.isArrayExpression(input)) &&
      inputs.some(({ elements }) => elements.length < 2)
    );
  }

  const inner = [...adverbs.keys()].filter(isLazyEach).flatMap((step) => outcomes(partsOf(step).body));
  return new Set(inner.filter(isLazyEach).filter(takesShortLiteral));
}
