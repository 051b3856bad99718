// Steps whose body awaits or yields, and whose adverb JavaScript can follow with its own syntax.
import * as t from "@babel/types";
import { callMethod, constant, dot } from "@pipe-adverbs/babel-plugin-transform/internal";
import {
  boundNames,
  findNode,
  findPause,
  isPause,
  nodesIn,
  opensFrame,
  visitChildren,
  withoutParentheses,
  type AdverbTraits,
} from "@pipe-adverbs/parser/meaning";
import { adverbCall } from "./adverb";
import { generatorStep } from "./generator";
import { comesFirst } from "./order";
import { newBlock, parameterName, constantUse, variableName, type Spot } from "./spot";
import { asResult } from "./statements";
import { arrow, bodyArrow, enterBody, type SurveyedStep } from "./step";

export function pausingStep(input: t.Expression, step: SurveyedStep, spot: Spot): t.Expression {
  const { traits, firstYield, body } = step;
  if (traits && keepsEachValue(traits) && spot.isFirst) return loop(input, step, spot);
  if (firstYield || !traits?.isAsync) return generatorStep(input, step, spot);
  // An async adverb awaits what its body gives, and the function around it does not pause.
  if (!traits.overlapsBodies)
    return adverbCall(input, step, spot, (spot) => ({ ...bodyArrow(step, inCallback(spot)), async: true }));

  const isInnermost = (node: t.Node): boolean => isPause(node) && !findPause(node.argument!);
  const pause = findNode(body, isInnermost, opensFrame) as t.AwaitExpression | undefined;
  if (!pause || !comesFirst(pause, body, pause, spot.job) || step.path.scope.getBinding("Promise"))
    return generatorStep(input, step, spot);
  return adverbCall(input, step, spot, (spot) => task(step, pause, inCallback(spot)));
}

/** Whether the adverb runs a body that pauses for each value in turn, and keeps all that it gives. */
function keepsEachValue({ isAsync, isLazy, gives, bodyGives }: AdverbTraits): boolean {
  return !isAsync && (isLazy || (gives === "array" && bodyGives === "value"));
}

const inCallback = (spot: Spot): Spot => ({ ...spot, inGenerator: false });

/** `for (const topic of input) results.push(body)`. A lazy adverb then goes over the results. */
function loop(input: t.Expression, step: SurveyedStep, spot: Spot): t.Expression {
  const results = variableName("results", spot);
  // The loop's variable must not hide one that the input reads.
  const inputNames = nodesIn(input).flatMap((node) => (t.isIdentifier(node) ? [node.name] : []));
  const topic = parameterName("topic", { ...spot, open: [...spot.open, ...inputNames] });
  const outside = { ...spot, open: [...spot.open, results] };
  const { parameter = t.identifier(spot.job.names.unique("_topic")), inside } = enterBody(
    step,
    outside,
    topic,
  );
  const hidesInput = boundNames(parameter).some((name) => inputNames.includes(name));
  const source = hidesInput ? t.identifier(variableName("input", spot)) : input;
  const push = callMethod(results, "push", spot.lower(step.body, inside));

  spot.before.push(
    ...(hidesInput ? [constant(source as t.Identifier, input)] : []),
    constant(t.identifier(results), t.arrayExpression()),
    t.forOfStatement(
      t.variableDeclaration("const", [t.variableDeclarator(parameter)]),
      source,
      t.blockStatement([...inside.before, t.expressionStatement(push)]),
    ),
  );
  if (!step.traits!.isLazy) {
    spot.job.imports.drop(step.adverb!);
    return asResult(constantUse(results, spot));
  }
  const items = t.identifier(parameterName("items", spot));
  return adverbCall(constantUse(results, spot), step, spot, () => t.arrowFunctionExpression([items], items));
}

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
