// Steps that need no callback: plain ones, and `maybe` where a callback would not do.
import * as t from "@babel/types";
import { unwrap, withWrappers } from "@pipe-adverbs/babel-plugin-transform/internal";
import { findFirst, isRead, isSteady } from "./order";
import { notFirst, undefinedIn, type Job, type Place } from "./place";
import { isMoreThanValue } from "./references";
import { bodyArrow, isVisibleAtTopics, ownName, withTopic, type Step } from "./step";
import { isCondition } from "./tests";
import { withVariable } from "./variables";

const QUIET =
  /^(TopicReference|Identifier|\w+Literal|(Binary|Logical|Conditional|Unary|Parenthesized|\w*Member)Expression)$/;
const LITERAL = /Literal$|^(Array|Object|\w*Function)Expression$/;

/** Whether a variable can stand for the callback's parameter. In a loop's head, closures would share it. */
export function fitsInline({ binding, isCaptured, suspends }: Step, place: Place): boolean {
  return (!binding || t.isIdentifier(binding)) && !(suspends && isCaptured && place.repeats);
}

export function plainStep(input: t.Expression, step: Step, place: Place): t.Expression {
  if (step.binding && !step.suspends) return t.callExpression(bodyArrow(step, place), [input]);
  // `x |> f(%)` is `f(x)`.
  if (canMoveToTopic(input, step, place)) return place.lower(step.body, { ...place, topic: () => input });
  return withInput(input, step, place, (_, inside) => place.lower(step.body, inside));
}

/** `topic === null || topic === undefined ? topic : body` */
export function inlineMaybe(input: t.Expression, step: Step, place: Place): t.Expression {
  return withInput(input, step, place, (topic, inside) => {
    const test = (operator: "===" | "!==", joint: "||" | "&&"): t.Expression =>
      t.logicalExpression(
        joint,
        t.binaryExpression(operator, topic(), t.nullLiteral()),
        t.binaryExpression(operator, topic(), undefinedIn(place.job)),
      );
    const body = place.lower(step.body, notFirst(inside));
    if (isCondition(step.path, place.job)) return t.logicalExpression("&&", test("!==", "&&"), body);
    return {
      ...t.conditionalExpression(test("===", "||"), topic(), body),
      extra: { ifPresent: test("!==", "&&") },
    };
  });
}

function withInput(
  input: t.Expression,
  step: Step,
  place: Place,
  use: (topic: () => t.Expression, inside: Place) => t.Expression,
): t.Expression {
  if (!step.binding && canRepeat(input, step, place)) {
    const topic = (): t.Expression => {
      const copy = t.cloneNode(input, false, true);
      if (place.job.steady.has(input)) place.job.steady.add(copy);
      return copy;
    };
    return use(topic, {
      ...place,
      topic,
      open: t.isIdentifier(input) ? [...place.open, input.name] : place.open,
    });
  }
  const base = t.isIdentifier(step.binding) ? step.binding.name : "topic";
  const variable = { base, name: claimOwnName(step, place), isPaused: step.suspends };
  return withVariable(input, variable, place, (name, outside) => {
    for (const use of step.nameUses) use.name = name;
    const inside = withTopic(name, outside);
    return use(inside.topic!, inside);
  });
}

/** Whether the input may stand for each `%`. */
function canRepeat(input: t.Expression, step: Step, { job }: Place): boolean {
  // A number or a string that is written twice reads worse than a variable.
  if (t.isLiteral(input) || !(isSteady(input, job) || cannotChangeIn(input, step, job))) return false;
  if (step.topics.some((topic) => isMoreThanValue(input, topic, true))) return false;
  return t.isIdentifier(input) ? isVisibleAtTopics(input.name, step) : !step.isCaptured;
}

/** Whether it is a variable of the file, and the body runs no code that could assign to it before the last `%`. */
function cannotChangeIn(input: t.Expression, { body, topics, path, isCaptured }: Step, job: Job): boolean {
  if (!t.isIdentifier(input) || !path.scope.getBinding(input.name) || isCaptured) return false;
  if (topics.length === 1 && findFirst(body, (node) => node === topics[0].node, job, input)) return true;
  let isQuiet = true;
  t.traverseFast(body, ({ type }) => void (isQuiet &&= QUIET.test(type)));
  return isQuiet;
}

function canMoveToTopic(input: t.Expression, step: Step, place: Place): boolean {
  const { job } = place;
  const [topic, ...others] = step.topics;
  if (step.binding || !topic || others.length > 0) return false;
  const isDeclared = !job.foreign.has(unwrap(input));
  if (isMoreThanValue(input, topic, isDeclared)) return false;
  // TypeScript gives a literal the type that its place expects, but refuses it as a test.
  const isTypedLiteral = job.isTyped && LITERAL.test(unwrap(input).type);
  const { key, parent } = withWrappers(topic);
  const isTested =
    key === "test" || (t.isLogicalExpression(parent) && key === "left") || t.isUnaryExpression(parent);
  if (isTypedLiteral && isTested) return false;
  // Steps on lines of their own read better as statements than as one long line.
  const isOnOwnLine = (step.input.loc?.end.line ?? Infinity) < (step.body.loc?.start.line ?? 0);
  if (isOnOwnLine && place.isFirst && !isRead(input) && !isTypedLiteral) return false;
  const isAnywhere = t.isLiteral(input) && isSteady(input, job);
  return isAnywhere || findFirst(step.body, (node) => node === topic.node, job, input) !== undefined;
}

/** The step's name, if it can be declared in the block around the step without meeting another. */
function claimOwnName(step: Step, { block, open }: Place): string | undefined {
  const name = ownName(step);
  if (!name || block.names.has(name) || open.includes(name) || step.path.scope.hasBinding(name, true))
    return undefined;
  if (step.path.scope.hasGlobal(name)) return undefined;
  block.names.add(name);
  return name;
}
