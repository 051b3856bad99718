// All that is known about one step, and its body as a function.
import * as t from "@babel/types";
import { partsOf, type StepParts } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { constant, type Body } from "@pipe-adverbs/babel-plugin-transform/internal";
import type { PipeStep } from "@pipe-adverbs/parser";
import { newBlock, parameterName, constantUse, type FileJob, type Spot } from "./spot";
import type { StepSurvey } from "./survey";

export interface SurveyedStep extends StepParts, Body, StepSurvey {
  node: PipeStep;
}

export function stepOf(node: PipeStep, { facts, steps }: FileJob): SurveyedStep {
  return { node, ...partsOf(node), ...facts.bodies.get(node)!, ...steps.get(node)! };
}

/** Whether `name` means the same at each `%` as it does at the step. */
export function isVisibleAtTopics(name: string, { path, topics }: SurveyedStep): boolean {
  return topics.every(({ scope }) => scope.getBinding(name) === path.scope.getBinding(name));
}

/** The step's name, if it can serve for `%` too. */
export function ownName({ binding, path, topics }: SurveyedStep): string | undefined {
  if (!t.isIdentifier(binding)) return undefined;
  const own = (path.get("right.body") as typeof path).scope.getBinding(binding.name);
  return topics.every(({ scope }) => scope.getBinding(binding.name) === own) ? binding.name : undefined;
}

/** The spot of a body whose topic is in a variable. */
export function withTopic(name: string, spot: Spot): Spot {
  return { ...spot, topic: () => constantUse(name, spot), open: [...spot.open, name] };
}

export interface BodyParts {
  /** The parameter that takes the step's value, unless the body has no use for one. */
  parameter: NonNullable<SurveyedStep["binding"]> | undefined;
  /** The spot of the body. Its `before` holds the body's first statements. */
  inside: Spot;
}

/**
 * Opens a scope in which the step's topic and name are bound.
 * @param needsTopic Whether the caller reads the topic, even if the body does not.
 */
export function enterBody(
  step: SurveyedStep,
  outside: Spot,
  topicName = parameterName("topic", outside),
  needsTopic = false,
): BodyParts {
  const spot = newBlock(outside);
  // A pattern's defaults see the enclosing topic.
  const binding = step.binding && spot.lower(step.binding, { ...spot, isFirst: false });
  const isUnused = t.isIdentifier(binding) && step.nameUses.length === 0 && !step.seesItsFunction;
  // Tools should still find an unused name, and find it unused.
  const { keepsLines } = spot.job;
  if (step.topics.length === 0 && !needsTopic)
    return { parameter: isUnused && !keepsLines ? undefined : (binding ?? undefined), inside: spot };
  const name = isUnused && keepsLines ? undefined : ownName(step);
  if (name) return { parameter: binding!, inside: withTopic(name, spot) };
  if (binding) spot.before.push(constant(binding, t.identifier(topicName)));
  return { parameter: t.identifier(topicName), inside: withTopic(topicName, spot) };
}

/** `(topic) => body` */
export function bodyArrow(step: SurveyedStep, spot: Spot, body = step.body): t.ArrowFunctionExpression {
  const { parameter, inside } = enterBody(step, spot);
  return arrow(parameter ? [parameter] : [], spot.lower(body, inside), inside.before);
}

/** An arrow that runs `before` and gives `value`. */
export function arrow(
  parameters: t.ArrowFunctionExpression["params"],
  value: t.Expression,
  before: t.Statement[],
): t.ArrowFunctionExpression {
  const body = before.length === 0 ? value : t.blockStatement([...before, t.returnStatement(value)]);
  return t.arrowFunctionExpression(parameters, body);
}
