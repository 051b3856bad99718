// Where `pipe-tsc` knows more of a step than TypeScript would know of a call with a callback.
import type { NodePath } from "@babel/core";
import * as t from "@babel/types";
import { withWrappers } from "@pipe-adverbs/babel-plugin-transform/internal";
import { partsOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isPipeStep } from "@pipe-adverbs/parser";
import { isMember, nodesIn, unwrap } from "@pipe-adverbs/parser/meaning";
import type { FileJob, Spot } from "./spot";
import type { SurveyedStep } from "./step";

/** Whether the body reads what a test before the step has narrowed. */
export function readsNarrowed(step: SurveyedStep): boolean {
  // A callback keeps what is known of a constant, but not of a property or of a variable that changes.
  const { scope } = step.path;
  const isLost = (name: string): boolean =>
    name.includes(".") || Boolean(scope.getBinding(name)?.constantViolations.length);
  const read = referencesIn(step.body).filter(isLost);
  if (read.length === 0) return false;
  return testsBefore(step.path).some((test) => referencesIn(test).some((name) => read.includes(name)));
}

/** The conditions around `path`, and those of the `if` statements before it, within its function. */
function testsBefore(path: NodePath): t.Node[] {
  const { parent, parentPath, container, key } = path;
  if (!parentPath || path.isFunction()) return [];
  const earlier = path.isStatement() && Array.isArray(container) ? container.slice(0, key as number) : [];
  const tests = [parent, ...earlier].map((node: t.Node) =>
    t.isLogicalExpression(node) ? node.left : "test" in node ? node.test : undefined,
  );
  return [
    ...tests.filter((test): test is t.Expression => Boolean(test) && test !== path.node),
    ...testsBefore(parentPath),
  ];
}

/** The names and the chains of properties in `root`, as in "this.user.id". */
function referencesIn(root: t.Node): string[] {
  function spelling(node: t.Node): string | undefined {
    if (t.isPrivateName(node)) return `#${node.id.name}`;
    if (!isMember(node))
      return t.isThisExpression(node) ? "this" : t.isIdentifier(node) ? node.name : undefined;
    const [object, property] = [spelling(node.object), spelling(node.property)];
    return object && property && `${object}.${property}`;
  }

  return nodesIn(root).flatMap((node) => spelling(node) ?? []);
}

/** Wraps unlike items in `merged`. From `A[] | B[]` TypeScript would infer one of the two as the item, and refuse the other. */
export function withMergedItems(
  body: t.ArrowFunctionExpression,
  { traits }: SurveyedStep,
  spot: Spot,
): t.Expression {
  if (traits?.bodyGives !== "items" || !t.isExpression(body.body)) return body;
  const kinds = new Set(branchesOf(body.body).flatMap(kindsOf));
  return kinds.size > 1 && branchesOf(body.body).filter((branch) => kindsOf(branch).length > 0).length > 1
    ? { ...body, body: spot.job.imports.call("merged", [body.body], spot) }
    : body;
}

export function branchesOf(wrapped: t.Node): t.Node[] {
  const node = t.isParenthesizedExpression(wrapped) ? wrapped.expression : wrapped;
  return t.isConditionalExpression(node) ? [node.consequent, node.alternate].flatMap(branchesOf) : [node];
}

/** Something for each item of `items`, which is the same for two items only if they surely have one type. */
function kindsOf(items: t.Node): unknown[] {
  if (t.isNullLiteral(items) || t.isIdentifier(items, { name: "undefined" })) return [];
  if (!t.isArrayExpression(items)) return [items];
  return items.elements.map((item) =>
    t.isLiteral(item) ? item.type : t.isIdentifier(item) ? item.name : item,
  );
}

/**
 * Whether `[...pipeline]` must be `Array.from(pipeline)`. An expected type, such as a pair or a literal,
 * reaches the items through a call, but not through a spread.
 */
export function needsExpectedType(array: t.ArrayExpression, { steps }: FileJob): boolean {
  const [spread, ...others] = array.elements;
  let tail = others.length === 0 && t.isSpreadElement(spread) ? unwrap(spread.argument) : undefined;
  const step = tail && steps.get(tail);
  if (!step?.traits?.isLazy || step.traits.isAsync || step.path.scope.getBinding("Array")) return false;
  const { parent } = withWrappers(withWrappers(step.path).parentPath!.parentPath!);
  if (t.isVariableDeclarator(parent) && !(parent.id as t.Identifier).typeAnnotation) return false;
  while (isPipeStep(tail!)) tail = unwrap(partsOf(tail).body);
  const items = branchesOf(tail!).flatMap((branch) => (t.isArrayExpression(branch) ? branch.elements : []));
  return items.some((item) =>
    /^(Array|Object|\w*Function)Expression$|^StringLiteral$/.test(item?.type ?? ""),
  );
}

/** `adverb === null ? null : adverb`. A union with `null` hides the type parameters of an adverb, and this does not. */
export function withNullApart(adverb: t.Expression, { path }: SurveyedStep, { job }: Spot): t.Expression {
  const declaration = job.isTyped && t.isIdentifier(adverb) && path.scope.getBinding(adverb.name)?.path.node;
  if (!declaration || !/\bnull\b/.test(job.file.code.slice(declaration.start!, declaration.end!)))
    return adverb;
  const isNull = t.binaryExpression("===", t.identifier(adverb.name), t.nullLiteral());
  return t.conditionalExpression(isNull, t.nullLiteral(), adverb);
}
