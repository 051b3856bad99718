// Steps whose body awaits or yields, and whose adverb JavaScript can follow with its own syntax.
import * as t from "@babel/types";
import { visitChildren } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { constant, dot } from "@pipe-adverbs/babel-plugin-transform/internal";
import { withoutParentheses } from "@pipe-adverbs/parser/internal";
import { adverbCall } from "./adverb";
import { generatorStep } from "./generator";
import { findFirst } from "./order";
import { newBlock, parameterName, steadyUse, variableName, type Place } from "./place";
import { asResult } from "./statements";
import { arrow, bodyArrow, enterBody, type Step } from "./step";
import { pauses } from "./variables";

export function pausingStep(input: t.Expression, step: Step, place: Place): t.Expression {
  const { callee, firstYield } = step;
  if ((callee === "map" || callee === "each") && place.isFirst) return loop(input, step, place);
  if (firstYield) return generatorStep(input, step, place);
  // These adverbs await what their body gives, and the function around them does not pause.
  if (callee === "asyncEach" || callee === "awaiting") {
    return adverbCall(input, step, place, (place) => ({
      ...bodyArrow(step, inCallback(place)),
      async: true,
    }));
  }
  const isAwait = (node: t.Node): boolean => t.isAwaitExpression(node) && !pauses(node.argument);
  const pause = callee === "concurrently" && findFirst(step.body, isAwait, place.job);
  if (!pause || step.path.scope.getBinding("Promise")) return generatorStep(input, step, place);
  return adverbCall(input, step, place, (place) => task(step, pause as t.AwaitExpression, inCallback(place)));
}

const inCallback = (place: Place): Place => ({ ...place, inGenerator: false });

/** Both run a body that pauses for each value in turn, and keep what it gives. */
function loop(input: t.Expression, step: Step, place: Place): t.Expression {
  const results = variableName("results", place);
  // The loop's variable must not hide one that the input reads.
  const topic = parameterName("topic", { ...place, open: [...place.open, ...namesIn(input)] });
  const outside = { ...place, open: [...place.open, results] };
  const { parameter = t.identifier(`_${topic}`), inside } = enterBody(step, outside, topic);
  const hidesInput = namesIn(input).some((name) => Object.hasOwn(t.getBindingIdentifiers(parameter), name));
  const source = hidesInput ? t.identifier(variableName("input", place)) : input;
  const push = t.callExpression(dot(t.identifier(results), "push"), [place.lower(step.body, inside)]);

  place.before.push(
    ...(hidesInput ? [constant(source as t.Identifier, input)] : []),
    constant(t.identifier(results), t.arrayExpression()),
    t.forOfStatement(
      t.variableDeclaration("const", [t.variableDeclarator(parameter)]),
      source,
      t.blockStatement([...inside.before, t.expressionStatement(push)]),
    ),
  );
  if (step.callee === "map") {
    place.job.imports.drop(step.adverb!);
    return asResult(steadyUse(results, place));
  }
  const items = t.identifier(parameterName("items", place));
  return adverbCall(steadyUse(results, place), step, place, () => t.arrowFunctionExpression([items], items));
}

function namesIn(node: t.Node): string[] {
  const names: string[] = [];
  t.traverseFast(node, (child) => void (t.isIdentifier(child) && names.push(child.name)));
  return names;
}

/**
 * `concurrently` starts no more once a body has thrown. An async function would keep the error back until
 * the others had started, so what runs before the first pause stays outside it.
 */
function task(step: Step, pause: t.AwaitExpression, place: Place): t.Expression {
  if (withoutParentheses(step.body) === pause) return bodyArrow(step, place, pause.argument);
  const { parameter, inside } = enterBody(step, place);
  const promise = t.callExpression(dot(t.identifier("Promise"), "resolve"), [
    place.lower(pause.argument, inside),
  ]);
  const name = parameterName("value", inside);
  (function replace(node: t.Node): void {
    visitChildren(node, (child) => (child === pause ? steadyUse(name, place) : replace(child)));
  })(step.body);

  const after = newBlock({ ...inside, open: [...inside.open, name] });
  const rest = arrow([t.identifier(name)], place.lower(step.body, after), after.before);
  rest.async = pauses(rest.body);
  return arrow(parameter ? [parameter] : [], t.callExpression(dot(promise, "then"), [rest]), inside.before);
}
