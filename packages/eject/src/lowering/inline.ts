// Steps that need no callback: plain ones, and `maybe` where a callback would not do.
import * as t from "@babel/types";
import { dot, isPrimitive, withWrappers } from "@pipe-adverbs/babel-plugin-transform/internal";
import { isMember, marked, marksOf, unwrap } from "@pipe-adverbs/parser/meaning";
import { isCondition } from "./conditions";
import { callAtOnce } from "./hooks";
import { isOnOneLine, nestsInLine } from "./lines";
import { comesFirst } from "./order";
import { isMoreThanValue } from "./references";
import { constantUse, isConstantName, notFirst, undefinedIn, type Spot } from "./spot";
import { bodyArrow, isVisibleAtTopics, ownName, withTopic, type SurveyedStep } from "./step";
import { inSlot, withVariable } from "./variables";

const LITERAL = /Literal$|^(Array|Object|\w*Function)Expression$/;

/** Whether a variable can stand for the callback's parameter. In a loop's head, closures would share it. */
export function fitsInline(step: SurveyedStep, spot: Spot): boolean {
  const { binding, isCaptured, suspends } = step;
  if (suspends && isCaptured && spot.repeats) return false;
  if (spot.job.keepsLines) return !suspends || (binding ? keepsItsName(step, spot) : fitsSlot(step, spot));
  return !binding || t.isIdentifier(binding);
}

/** Whether `const name = input` leaves the name on its line, and does not make an unused one look used. */
function keepsItsName({ binding, input, nameUses }: SurveyedStep, { isFirst }: Spot): boolean {
  return (
    isFirst &&
    t.isIdentifier(binding) &&
    nameUses.length > 0 &&
    binding.loc!.start.line === input.loc?.start.line
  );
}

/** A slot's value is a property, which as a callee would get a `this`. */
function fitsSlot({ topics }: SurveyedStep, { isFirst, job }: Spot): boolean {
  const read = dot(t.identifier("slot"), "value");
  return isFirst || !topics.some((topic) => isMoreThanValue(read, topic, job));
}

export function plainStep(input: t.Expression, step: SurveyedStep, spot: Spot): t.Expression {
  if (step.binding && !step.suspends) {
    const call = (argument: t.Expression, spot: Spot): t.Expression =>
      callAtOnce(bodyArrow(step, spot), [argument], spot);
    // The argument stands after the body, and so on its last line.
    if (!spot.job.keepsLines || isOnOneLine(input, step)) return call(input, spot);
    return withVariable(input, { base: "input", step, isPaused: false }, spot, (name, spot) =>
      call(constantUse(name, spot), spot),
    );
  }
  // `x |> f(%)` is `f(x)`.
  if (canMoveToTopic(input, step, spot)) return spot.lower(step.body, { ...spot, topic: () => input });
  return withInput(input, step, spot, (_, inside) => spot.lower(step.body, inside));
}

/**
 * `topic === null || topic === undefined ? topic : body`
 * @param narrows Whether the test should read a variable input itself, so that TypeScript narrows that.
 */
export function inlineMaybe(
  input: t.Expression,
  step: SurveyedStep,
  spot: Spot,
  narrows: boolean,
): t.Expression {
  function checked(topic: () => t.Expression, body: t.Expression): t.Expression {
    const test = (operator: "===" | "!==", joint: "||" | "&&"): t.Expression =>
      t.logicalExpression(
        joint,
        t.binaryExpression(operator, topic(), t.nullLiteral()),
        t.binaryExpression(operator, topic(), undefinedIn(spot.job)),
      );
    if (isCondition(step.path, spot.job)) {
      // Biome would ask for `?.` in place of `topic !== null && …`.
      const isPresent = spot.job.keepsLines ? t.unaryExpression("!", test("===", "||")) : test("!==", "&&");
      return t.logicalExpression("&&", isPresent, body);
    }
    return marked(t.conditionalExpression(test("===", "||"), topic(), body), {
      ifPresent: test("!==", "&&"),
    });
  }

  // No code runs between the test and the start of the body, so the variable still has the value tested.
  const isReadAgain = narrows && !(spot.job.keepsLines && step.suspends);
  if (isReadAgain && t.isIdentifier(input) && spot.job.reads.has(input) && !canRepeat(input, step, spot)) {
    const topic = copiesOf(input, spot);
    const usesInput = step.binding || step.topics.length > 0;
    return checked(
      topic,
      usesInput ? plainStep(topic(), step, notFirst(spot)) : spot.lower(step.body, notFirst(spot)),
    );
  }
  // As a parameter, the name stays on its line, and the check does not count as a use of it.
  if (spot.job.keepsLines && step.binding && !step.suspends) {
    return withVariable(input, { base: "input", step, isPaused: false }, spot, (name, inside) => {
      const topic = (): t.Expression => constantUse(name, inside);
      return checked(topic, plainStep(topic(), step, notFirst(inside)));
    });
  }
  return withInput(input, step, spot, (topic, inside) => {
    const lowerBody = (spot: Spot): t.Expression => spot.lower(step.body, notFirst(spot));
    // A closure would not see that a slot's value has been checked, so the checked value gets a slot of its own.
    if (step.isCaptured && t.isMemberExpression(topic()))
      return checked(
        topic,
        inSlot(topic(), "topic", inside, (name) => lowerBody(withTopic(name, inside))),
      );
    return checked(topic, lowerBody(inside));
  });
}

/** Gives a new copy of a name or a `this` each time. */
function copiesOf(read: t.Expression, { job: { reads } }: Spot): () => t.Expression {
  return () => {
    const copy = t.cloneNode(read, false, true);
    reads.set(copy, reads.get(read)!);
    return copy;
  };
}

/** Lets `use` write the body, with something that it may write for the input any number of times. */
function withInput(
  input: t.Expression,
  step: SurveyedStep,
  spot: Spot,
  use: (topic: () => t.Expression, inside: Spot) => t.Expression,
): t.Expression {
  if (canRepeat(input, step, spot)) {
    const topic = copiesOf(input, spot);
    return use(topic, {
      ...spot,
      topic,
      open: t.isIdentifier(input) ? [...spot.open, input.name] : spot.open,
    });
  }
  const variable = { base: "topic", name: claimName(step, spot), step, isPaused: step.suspends };
  return withVariable(input, variable, spot, (name, outside) => {
    for (const use of step.nameUses) use.name = name;
    const inside = withTopic(name, outside);
    return use(inside.topic!, inside);
  });
}

/** Whether the input may stand for each `%`. */
function canRepeat(input: t.Expression, step: SurveyedStep, spot: Spot): boolean {
  if (step.binding || !isConstantName(input, spot)) return false;
  if (step.topics.some((topic) => isMoreThanValue(input, topic, spot.job))) return false;
  // In a closure, TypeScript does not know the type of a variable that a loop has filled.
  if (step.isCaptured && marksOf(input).isResult) return false;
  // A closure may have another `this`. In a loop's head, it would see the next round's value of our variable.
  if (step.isCaptured && (spot.repeats || !t.isIdentifier(input))) return false;
  return !t.isIdentifier(input) || isVisibleAtTopics(input.name, step);
}

/** Whether the input may stand, and run, in the place of the body's only `%`. */
function canMoveToTopic(input: t.Expression, step: SurveyedStep, { job, isFirst }: Spot): boolean {
  const [topic, ...others] = step.topics;
  if (step.binding || !topic || others.length > 0 || isMoreThanValue(input, topic, job)) return false;
  // TypeScript gives a literal the type that its place expects, but refuses it as a test.
  const isTypedLiteral = job.isTyped && LITERAL.test(unwrap(input).type);
  const { key, parent } = withWrappers(topic);
  const isTested =
    key === "test" || (t.isLogicalExpression(parent) && key === "left") || t.isUnaryExpression(parent);
  if (isTypedLiteral && isTested) return false;
  // Steps on lines of their own read better as statements than as one long line.
  const isOnOwnLine = (step.input.loc?.end.line ?? Infinity) < (step.body.loc?.start.line ?? 0);
  const isShort = job.reads.has(input) || isMember(input) || isTypedLiteral;
  if (job.keepsLines ? !nestsInLine(input, step, job) : isOnOwnLine && isFirst && !isShort) return false;
  if (isPrimitive(input)) return true;
  // A minifier may drop all that a `/*#__PURE__*/` before the topic marks, and the input with it.
  const before = job.file.code.slice(step.input.loc?.end.index, topic.node.loc?.start.index);
  return !/[#@]__[A-Z_]+__/.test(before) && comesFirst(topic.node, step.body, input, job);
}

/** The variable for a step that has a name: that name, if the block around the step can declare it. */
function claimName(step: SurveyedStep, { job, blockNames, open }: Spot): string | undefined {
  if (!t.isIdentifier(step.binding)) return undefined;
  const { name } = step.binding;
  const { scope } = step.path;
  const isInUse =
    blockNames.has(name) || open.includes(name) || scope.hasBinding(name, true) || scope.hasGlobal(name);
  if (!ownName(step) || isInUse || job.sharedNames.has(name)) return job.names.unique(name);
  blockNames.add(name);
  return name;
}
