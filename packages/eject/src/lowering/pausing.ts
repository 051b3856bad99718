// Steps whose body awaits or yields, and whose adverb JavaScript can follow with its own syntax.
import * as t from "@babel/types";
import { callMethod, dot } from "@pipe-adverbs/babel-plugin-transform/internal";
import {
  findNode,
  findPause,
  isPause,
  opensFrame,
  visitChildren,
  withoutParentheses,
} from "@pipe-adverbs/parser/meaning";
import { adverbCall } from "./adverb";
import { generatorStep } from "./generator";
import { fitsInLoop, loopStep } from "./loop";
import { comesFirst } from "./order";
import { newBlock, parameterName, constantUse, type Spot } from "./spot";
import { arrow, bodyArrow, enterBody, type SurveyedStep } from "./step";

export function pausingStep(input: t.Expression, step: SurveyedStep, spot: Spot): t.Expression {
  const { traits, firstYield, body } = step;
  if (fitsInLoop(step, spot)) return loopStep(input, step, spot);
  if (firstYield || !traits?.isAsync) return generatorStep(input, step, spot);
  // An async adverb awaits what its body gives, and the function around it does not pause.
  if (!traits.overlapsBodies)
    return adverbCall(input, step, spot, (spot) => ({ ...bodyArrow(step, inCallback(spot)), async: true }));

  const isInnermost = (node: t.Node): boolean => isPause(node) && !findPause(node.argument!);
  const pause = findNode(body, isInnermost, opensFrame) as t.AwaitExpression | undefined;
  if (!pause || !comesFirst(pause, body, pause, spot.job) || step.path.scope.getBinding("Promise"))
    return generatorStep(input, step, spot);
  // What a task awaits comes before the rest of its body.
  const isReordered = withoutParentheses(body) !== pause && pause.loc?.end.line !== body.loc?.start.line;
  if (spot.job.keepsLines && isReordered) return generatorStep(input, step, spot);
  return adverbCall(input, step, spot, (spot) => task(step, pause, inCallback(spot)));
}

const inCallback = (spot: Spot): Spot => ({ ...spot, inGenerator: false });

/**
 * Writes a body that starts with `pause` as `Promise.resolve(…).then(rest)`, for an adverb that runs many at once.
 * Such an adverb starts no more once a body has thrown. An async function would keep the error back until
 * the others had started, so what runs before the first pause stays outside it.
 */
function task(step: SurveyedStep, pause: t.AwaitExpression, spot: Spot): t.Expression {
  if (withoutParentheses(step.body) === pause) return bodyArrow(step, spot, pause.argument);
  const { parameter, inside } = enterBody(step, spot);
  const promise = callMethod("Promise", "resolve", spot.lower(pause.argument, inside));
  const name = parameterName("value", inside);
  (function replace(node: t.Node): void {
    visitChildren(node, (child) => (child === pause ? constantUse(name, spot) : replace(child)));
  })(step.body);

  const after = newBlock({ ...inside, open: [...inside.open, name] });
  const rest = arrow([t.identifier(name)], spot.lower(step.body, after), after.before);
  rest.async = findPause(rest.body) !== undefined;
  return arrow(parameter ? [parameter] : [], t.callExpression(dot(promise, "then"), [rest]), inside.before);
}
