// All that is known about one step, and its body as a function.
import * as t from "@babel/types";
import { partsOf, type StepParts } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { constant, type Body } from "@pipe-adverbs/babel-plugin-transform/internal";
import type { PipeStep } from "@pipe-adverbs/parser";
import { newBlock, parameterName, steadyUse, type Job, type Place } from "./place";
import type { StepSurvey } from "./survey";

export interface Step extends StepParts, Body, StepSurvey {
  node: PipeStep;
}

export function stepOf(node: PipeStep, { facts, steps }: Job): Step {
  return { node, ...partsOf(node), ...facts.bodies.get(node)!, ...steps.get(node)! };
}

/** Whether `name` means the same at each `%` as it does at the step. */
export function isVisibleAtTopics(name: string, { path, topics }: Step): boolean {
  return topics.every(({ scope }) => scope.getBinding(name) === path.scope.getBinding(name));
}

/** The step's name, if it can serve for `%` too. */
export function ownName({ binding, path, topics }: Step): string | undefined {
  if (!t.isIdentifier(binding)) return undefined;
  const own = (path.get("right.body") as typeof path).scope.getBinding(binding.name);
  return topics.every(({ scope }) => scope.getBinding(binding.name) === own) ? binding.name : undefined;
}

/** The place of a body whose topic is in a variable. */
export function withTopic(name: string, place: Place): Place {
  return { ...place, topic: () => steadyUse(name, place), open: [...place.open, name] };
}

export interface BodyParts {
  /** None, if the body has no use for it. */
  parameter: NonNullable<Step["binding"]> | undefined;
  /** The place of the body. Its `before` holds the body's first statements. */
  inside: Place;
}

/** Opens a scope in which the step's topic and name are bound. */
export function enterBody(
  step: Step,
  outside: Place,
  topicName = parameterName("topic", outside),
): BodyParts {
  const place = newBlock(outside);
  // A pattern's defaults see the enclosing topic.
  const binding = step.binding && place.lower(step.binding, { ...place, isFirst: false });
  const isUnused = t.isIdentifier(binding) && step.nameUses.length === 0 && !step.seesItsFunction;
  if (step.topics.length === 0)
    return { parameter: isUnused ? undefined : (binding ?? undefined), inside: place };
  const name = ownName(step);
  if (name) return { parameter: binding!, inside: withTopic(name, place) };
  if (binding) place.before.push(constant(binding, t.identifier(topicName)));
  return { parameter: t.identifier(topicName), inside: withTopic(topicName, place) };
}

export function bodyArrow(step: Step, place: Place, body = step.body): t.ArrowFunctionExpression {
  const { parameter, inside } = enterBody(step, place);
  return arrow(parameter ? [parameter] : [], place.lower(body, inside), inside.before);
}

export function arrow(
  parameters: t.ArrowFunctionExpression["params"],
  value: t.Expression,
  before: t.Statement[],
): t.ArrowFunctionExpression {
  const body = before.length === 0 ? value : t.blockStatement([...before, t.returnStatement(value)]);
  return t.arrowFunctionExpression(parameters, body);
}
