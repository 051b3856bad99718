// Puts a value in a variable, in the plainest way that its place allows.
import * as t from "@babel/types";
import { visitChildren } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { assign, constant, opensFrame } from "@pipe-adverbs/babel-plugin-transform/internal";
import { declareLet, newBlock, parameterName, variableName, type Place } from "./place";
import { isAnonymous } from "./references";
import { arrow } from "./step";

/** Whether it has an `await` or `yield` of its own. */
export function pauses(node: t.Node): boolean {
  let found = t.isAwaitExpression(node) || t.isYieldExpression(node);
  visitChildren(node, (child, key) => void (found ||= !opensFrame(node, key) && pauses(child)));
  return found;
}

interface Variable {
  base: string;
  /** A name that is known to be free, in place of one like `base`. */
  name?: string;
  /** Whether the code that uses it pauses, and so cannot go into a function. */
  isPaused: boolean;
}

export function withVariable(
  value: t.Expression,
  { base, name: chosen, isPaused }: Variable,
  place: Place,
  use: (name: string, place: Place) => t.Expression,
): t.Expression {
  const opened = (name: string, inside: Place): t.Expression =>
    use(name, { ...inside, open: [...inside.open, name] });
  if (!isPaused && (!place.isFirst || isAnonymous(value))) {
    const name = chosen ?? parameterName(base, place);
    const inside = newBlock(place);
    return t.callExpression(arrow([t.identifier(name)], opened(name, inside), inside.before), [value]);
  }

  const name = chosen ?? variableName(base, place);
  // A variable would give an anonymous function its name.
  const stored = isAnonymous(value) ? t.callExpression(t.arrowFunctionExpression([], value), []) : value;
  if (place.isFirst) {
    place.before.push(constant(t.identifier(name), stored));
    return opened(name, place);
  }
  place.before.push(declareLet(name));
  const result = opened(name, place);
  return t.sequenceExpression([
    assign(name, stored),
    ...(t.isSequenceExpression(result) ? result.expressions : [result]),
  ]);
}
