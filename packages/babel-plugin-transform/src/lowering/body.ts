// Turns a step's body into a function of the topic.
import * as t from "@babel/types";
import { insertStatements } from "../comments/insert";
import { blockReturning, constant } from "../nodes";
import { withNames } from "./nest";
import { Frame, nameAtDepth, type Place, type AnalysedStep } from "./place";

export function bodyArrow(step: AnalysedStep, place: Place): t.ArrowFunctionExpression {
  const { parameter, statements, value } = lowerBody(step, place, "arrow");
  const body = statements.length === 0 ? value : block(statements, value);
  return standingFor(step, t.arrowFunctionExpression([parameter], body));
}

export function bodyGenerator(step: AnalysedStep, place: Place): t.FunctionExpression {
  const { parameter, statements, value } = lowerBody(step, place, "generator");
  return standingFor(step, t.functionExpression(null, [parameter], block(statements, value), true));
}

/** Puts statements at the top of a function. */
export function prependTo(owner: t.Function, statements: t.Statement[]): void {
  if (statements.length === 0) return;
  if (!t.isBlockStatement(owner.body)) owner.body = blockReturning(owner.body);
  insertStatements(owner.body, 0, statements);
}

/** Gives a function what coverage tools must know of the step's body. */
function standingFor<Node extends t.Function>(step: AnalysedStep, node: Node): Node {
  return { ...node, loc: step.body.loc, leadingComments: step.hints };
}

interface LoweredBody {
  parameter: NonNullable<AnalysedStep["binding"]>;
  statements: t.Statement[];
  value: t.Expression;
}

function lowerBody(step: AnalysedStep, place: Place, wrappedIn: Place["wrappedIn"]): LoweredBody {
  const { lower } = place.job;
  const topic = nameAtDepth("topic", place);
  const frame = new Frame(true);
  const inside = { ...place, frame, inLoop: false, wrappedIn, depth: place.depth + 1 };
  // A pattern's defaults see the enclosing topic.
  const binding = step.binding && lower(step.binding, { ...inside, frame: new Frame(false) });
  const names = Object.keys(binding ? t.getBindingIdentifiers(binding) : {});
  if (step.usesTopic) names.push(topic);
  const value = lower(step.body, { ...inside, topic, nest: withNames(place.nest, names) });

  const statements = frame.declarations();
  if (binding && !step.usesTopic) return { parameter: binding, statements, value };
  if (binding) statements.push(constant(binding, t.identifier(topic)));
  return { parameter: t.identifier(topic), statements, value };
}

function block(statements: t.Statement[], value: t.Expression): t.BlockStatement {
  const result = blockReturning(value);
  result.body.unshift(...statements);
  return result;
}
