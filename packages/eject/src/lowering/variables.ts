// Puts a value in a variable, in the plainest way that its place allows.
import * as t from "@babel/types";
import { assign, constant } from "@pipe-adverbs/babel-plugin-transform/internal";
import { declareLet, newBlock, parameterName, variableName, type Spot } from "./spot";
import { isAnonymous } from "./references";
import { arrow } from "./step";

interface NewVariable {
  base: string;
  /** A name that is known to be free, in place of one like `base`. */
  name?: string;
  /** Whether the code that uses the variable pauses, and so cannot go into a function. */
  isPaused: boolean;
}

/** Writes `const name = value;` before the statement, or `((name) => …)(value)`, or `(name = value, …)`. */
export function withVariable(
  value: t.Expression,
  { base, name: chosen, isPaused }: NewVariable,
  spot: Spot,
  use: (name: string, spot: Spot) => t.Expression,
): t.Expression {
  const opened = (name: string, inside: Spot): t.Expression =>
    use(name, { ...inside, open: [...inside.open, name] });
  if (!isPaused && (!spot.isFirst || isAnonymous(value))) {
    const name = chosen ?? parameterName(base, spot);
    const inside = newBlock(spot);
    return t.callExpression(arrow([t.identifier(name)], opened(name, inside), inside.before), [value]);
  }

  const name = chosen ?? variableName(base, spot);
  // A variable would give an anonymous function its name.
  const stored = isAnonymous(value) ? t.callExpression(t.arrowFunctionExpression([], value), []) : value;
  if (spot.isFirst) {
    spot.before.push(constant(t.identifier(name), stored));
    return opened(name, spot);
  }
  spot.before.push(declareLet(name));
  const result = opened(name, spot);
  return t.sequenceExpression([
    assign(name, stored),
    ...(t.isSequenceExpression(result) ? result.expressions : [result]),
  ]);
}
