// Puts a value in a variable, in the plainest way that its place allows.
import * as t from "@babel/types";
import { assign, callMethod, constant, dot } from "@pipe-adverbs/babel-plugin-transform/internal";
import { findPause, unwrap } from "@pipe-adverbs/parser/meaning";
import { callAtOnce } from "./hooks";
import { isOnOneLine } from "./lines";
import { constantUse, declareLet, namesIn, newBlock, parameterName, variableName, type Spot } from "./spot";
import { isAnonymous } from "./references";
import { arrow, type SurveyedStep } from "./step";

interface NewVariable {
  base: string;
  /** A name that is known to be free, in place of one like `base`. */
  name?: string;
  step: SurveyedStep;
  /** Whether the code that uses the variable pauses, and so cannot go into a function. */
  isPaused: boolean;
}

/** Writes the code that reads the variable, with `constantUse`. */
type Use = (name: string, spot: Spot) => t.Expression;

/**
 * Writes `const name = value;` before the statement, or `((name) => …)(value)`, or `(name = value, …)`.
 * Where lines count, a function with a `const` or a slot takes the place of the last two.
 */
export function withVariable(value: t.Expression, variable: NewVariable, spot: Spot, use: Use): t.Expression {
  const { base, name: chosen, step, isPaused } = variable;
  const opened: Use = (name, inside) => use(name, { ...inside, open: [...inside.open, name] });

  if (spot.job.keepsLines && !spot.isFirst) {
    if (isPaused) return inSlot(value, base, spot, (name) => opened(name, spot));
    if (!findPause(value)) {
      // `(() => { const name = value; return …; })()` has the order of the source, and keeps what is narrowed.
      const inside = newBlock({ ...spot, open: [...spot.open, ...namesIn(value)] });
      const result = withVariable(value, variable, inside, use);
      return callAtOnce(arrow([], result, inside.before), [], spot);
    }
    if (!isOnOneLine(value, step))
      return inSlot(value, base, spot, (name) => withVariable(constantUse(name, spot), variable, spot, use));
  }
  if (!isPaused && (!spot.isFirst || (isAnonymous(value) && !spot.job.keepsLines))) {
    const name = chosen ?? parameterName(base, spot);
    const inside = newBlock(spot);
    return t.callExpression(arrow([t.identifier(name)], opened(name, inside), inside.before), [value]);
  }

  const name = chosen ?? variableName(base, spot);
  if (spot.isFirst) {
    spot.before.push(constant(t.identifier(name), storable(value, spot)));
    return opened(name, spot);
  }
  spot.before.push(declareLet(name));
  const result = opened(name, spot);
  return t.sequenceExpression([
    assign(name, storable(value, spot)),
    ...(t.isSequenceExpression(result) ? result.expressions : [result]),
  ]);
}

/** A variable would give an anonymous function its name. Tools report one for `this`, and find no type for `[]`. */
export function storable(value: t.Expression, { job }: Spot): t.Expression {
  const bare = unwrap(value);
  const upsetsTools = t.isThisExpression(bare) || (t.isArrayExpression(bare) && bare.elements.length === 0);
  const needsCall = isAnonymous(value) || (job.keepsLines && upsetsTools);
  return needsCall ? t.callExpression(t.arrowFunctionExpression([], value), []) : value;
}

/** `slot.holds(value) ? … : slot.never`. Unlike `(name = value, …)`, it upsets no linter, and is never `any`. */
export function inSlot(
  value: t.Expression,
  base: string,
  spot: Spot,
  use: (name: string) => t.Expression,
): t.Expression {
  const { names, imports } = spot.job;
  const name = names.slot(base);
  spot.before.push(constant(t.identifier(name), imports.call("slot", [], spot)));
  return t.conditionalExpression(
    callMethod(name, "holds", value),
    use(name),
    dot(t.identifier(name), "never"),
  );
}
