// Writes a step whose body pauses as a `for…of` loop, before the statement that the step is in.
import * as t from "@babel/types";
import { assign, callMethod, constant } from "@pipe-adverbs/babel-plugin-transform/internal";
import { boundNames, type AdverbTraits } from "@pipe-adverbs/parser/meaning";
import { adverbCall } from "./adverb";
import {
  constantUse,
  declareLet,
  namesIn,
  parameterName,
  undefinedIn,
  variableName,
  type Spot,
} from "./spot";
import { asResult } from "./statements";
import { enterBody, type SurveyedStep } from "./step";
import { branchesOf } from "./types";

/** Writes the code that takes one of the step's values. */
type Take = (value: t.Expression) => t.Statement[];

/** How a loop builds the step's value. */
interface Collection {
  result: string;
  declaration: t.Statement;
  take: Take;
  label?: string;
}

export function fitsInLoop({ traits, path }: SurveyedStep, { isFirst, job }: Spot): boolean {
  // A loop has its name before its input, and its body before the rest of the statement.
  if (job.keepsLines || !isFirst || !traits?.iteratesInput || traits.isAsync) return false;
  const checksValues = !traits.isLazy && (traits.bodyGives === "items" || traits.bodyGives === "number");
  return !checksValues || !path.scope.getBinding("TypeError");
}

export function loopStep(input: t.Expression, step: SurveyedStep, spot: Spot): t.Expression {
  const traits = step.traits!;
  const { result, declaration, take, label } = collectionFor(traits, spot);
  // The loop's variable must not hide one that the input reads.
  const inputNames = namesIn(input);
  const topic = parameterName("topic", { ...spot, open: [...spot.open, ...inputNames] });
  const outside = { ...spot, open: [...spot.open, result, ...(label ? [label] : [])] };
  const keepsTopic = traits.bodyGives === "test";
  const { parameter = t.identifier(spot.job.names.unique("_topic")), inside } = enterBody(
    step,
    outside,
    topic,
    keepsTopic,
  );
  const hidesInput = boundNames(parameter).some((name) => inputNames.includes(name));
  const source = hidesInput ? t.identifier(variableName("input", spot)) : input;
  const round = roundFor(traits, spot.lower(step.body, inside), take, inside);
  const loop = forOf(parameter, source, [...inside.before, ...round]);

  spot.before.push(
    ...(hidesInput ? [constant(source as t.Identifier, input)] : []),
    declaration,
    label ? t.labeledStatement(t.identifier(label), loop) : loop,
  );
  if (!traits.isLazy) {
    spot.job.imports.drop(step.adverb!);
    return asResult(constantUse(result, spot));
  }
  // A lazy adverb then goes over the results.
  const items = t.identifier(parameterName("items", spot));
  return adverbCall(constantUse(result, spot), step, spot, () => t.arrowFunctionExpression([items], items));
}

function collectionFor({ gives, bodyGives }: AdverbTraits, spot: Spot): Collection {
  if (gives === "total") {
    const result = variableName("total", spot);
    const zero = t.variableDeclarator(t.identifier(result), t.numericLiteral(0));
    const take: Take = (term) => [
      t.expressionStatement(t.assignmentExpression("+=", t.identifier(result), term)),
    ];
    return { result, declaration: t.variableDeclaration("let", [zero]), take };
  }
  if (gives === "first") {
    const result = variableName("found", spot);
    const label = bodyGives === "items" ? variableName("search", spot) : undefined;
    const take: Take = (item) => [
      t.expressionStatement(assign(result, item)),
      t.breakStatement(label ? t.identifier(label) : null),
    ];
    return { result, declaration: declareLet(result), take, label };
  }
  const result = variableName("results", spot);
  const take: Take = (item) => [t.expressionStatement(callMethod(result, "push", item))];
  return { result, declaration: constant(t.identifier(result), t.arrayExpression()), take };
}

/** What one round does with `value`, which the body gave. */
function roundFor(traits: AdverbTraits, value: t.Expression, take: Take, spot: Spot): t.Statement[] {
  if (traits.isLazy || traits.bodyGives === "value") return take(value);
  if (traits.bodyGives === "test") return [t.ifStatement(value, oneStatement(take(spot.topic!())))];
  return traits.bodyGives === "items" ? takeItems(value, take, spot) : takeNumber(value, take, spot);
}

function takeItems(value: t.Expression, take: Take, spot: Spot): t.Statement[] {
  const item = variableName("item", spot);
  const loopOver = (items: t.Expression): t.Statement =>
    forOf(t.identifier(item), items, take(t.identifier(item)));
  if (branchesOf(value).every((branch) => t.isArrayExpression(branch))) return [loopOver(value)];

  const items = variableName("items", spot);
  return [
    constant(t.identifier(items), value),
    t.ifStatement(hasType(items, "string", spot), refusal("A string is not a list of items.", spot)),
    loopOver(t.logicalExpression("??", t.identifier(items), t.arrayExpression())),
  ];
}

function takeNumber(value: t.Expression, take: Take, spot: Spot): t.Statement[] {
  const term = variableName("term", spot);
  const differs = (nullish: t.Expression): t.Expression =>
    t.binaryExpression("!==", t.identifier(term), nullish);
  const isPresent = t.logicalExpression("&&", differs(t.nullLiteral()), differs(undefinedIn(spot.job)));
  return [
    constant(t.identifier(term), value),
    t.ifStatement(
      hasType(term, "number", spot),
      oneStatement(take(t.identifier(term))),
      t.ifStatement(isPresent, refusal("Only numbers can be added up.", spot)),
    ),
  ];
}

function forOf(target: t.VariableDeclarator["id"], source: t.Expression, body: t.Statement[]): t.Statement {
  const declaration = t.variableDeclaration("const", [t.variableDeclarator(target)]);
  return t.forOfStatement(declaration, source, t.blockStatement(body));
}

const oneStatement = (statements: t.Statement[]): t.Statement =>
  statements.length === 1 ? statements[0] : t.blockStatement(statements);

const hasType = (name: string, type: string, { job }: Spot): t.Expression =>
  t.binaryExpression("===", t.unaryExpression("typeof", t.identifier(name)), job.imports.string(type));

const refusal = (message: string, { job }: Spot): t.Statement =>
  t.throwStatement(t.newExpression(t.identifier("TypeError"), [job.imports.string(message)]));
