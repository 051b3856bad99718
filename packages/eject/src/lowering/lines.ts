// Which shapes leave all of the user's code on its line. The layout can add a line break anywhere, but can take
// none back, so code may change places only within one line. These questions matter only if `keepsLines` is set.
import * as t from "@babel/types";
import { isPipeStep } from "@pipe-adverbs/parser";
import { boundNames, findPause, nodesIn } from "@pipe-adverbs/parser/meaning";
import { callsHook } from "./hooks";
import type { FileJob, Spot } from "./spot";
import type { SurveyedStep } from "./step";

/** It is `Infinity` for code that is all ours. */
function firstLineOf(lowered: t.Node): number {
  return nodesIn(lowered).reduce((first, { loc }) => Math.min(first, loc?.start.line ?? first), Infinity);
}

/** The `headLine` of a statement. JSDoc is a part of its declaration, and nothing may come between them. */
export function headLineOf(statement: t.Statement, { file }: FileJob): number {
  const start = statement.start ?? 0;
  const followsComment = /\*\/\s*$/.test(file.code.slice(Math.max(0, start - 200), start));
  return followsComment && !t.isExpressionStatement(statement) ? 0 : Infinity;
}

/** The spot of the children of `node`. */
export function afterHeadOf(node: t.Node, spot: Spot): Spot {
  if (!node.loc || t.isExpressionStatement(node)) return spot;
  return { ...spot, headLine: Math.min(spot.headLine, node.loc.start.line) };
}

/** Whether the step's variables should be declared before its statement, and not in a function in its place. */
export function mayLeadStatement(input: t.Expression, step: SurveyedStep, spot: Spot): boolean {
  const { headLine, statement, owner } = spot;
  if (headLine === Infinity) return true;
  if (callsHook(step.body) && mayLeaveItsLine(step, spot)) return true;
  if (headLine < ((step.adverb ?? step.input).loc?.end.line ?? 0)) return false;
  // New braces could change lines that have no pipe, so they need a reason.
  const isSmall = statement.loc!.start.line === statement.loc!.end.line && !t.isExpression(owner?.body);
  return isSmall || [input, step.body].some((part) => findPause(part) || callsHook(part));
}

/**
 * Biome reports a hook in any function of ours. So before a pipeline that calls one, `const name =` or `return` may
 * move down to a later step, if there is nothing to report about it.
 */
function mayLeaveItsLine({ path }: SurveyedStep, { headLine }: Spot): boolean {
  const { parent, scope } = path.find(({ parent }) => !isPipeStep(parent))!;
  if (!t.isVariableDeclarator(parent))
    return t.isReturnStatement(parent) || t.isArrowFunctionExpression(parent);
  const isUsed = (name: string): unknown => scope.getBinding(name)?.referenced;
  const id = parent.id as t.Identifier;
  return id.loc?.end.line === headLine && !id.typeAnnotation && boundNames(id).every(isUsed);
}

/** Whether the input may stand in the place of the body's only `%`. */
export function nestsInLine(input: t.Expression, step: SurveyedStep, { keepsLines }: FileJob): boolean {
  if (!keepsLines) return true;
  const topic = step.topics[0]?.node.loc?.start;
  // Tools follow a `require` or an `import` only if the module's name stands in it.
  if (t.isStringLiteral(input) && loadsModule(step.topics[0]?.parent)) return true;
  // A tool reports `input.missing()` on the line where the input starts.
  if (!topic || topic.line !== step.input.loc?.end.line) return false;
  return topic.index === step.body.loc?.start.index || firstLineOf(input) >= topic.line;
}

function loadsModule(node: t.Node | undefined): boolean {
  return (
    t.isCallExpression(node) && (t.isImport(node.callee) || t.isIdentifier(node.callee, { name: "require" }))
  );
}

/** Whether the input may stand after the whole body. */
export function isOnOneLine(input: t.Expression, { body }: SurveyedStep): boolean {
  return firstLineOf(input) >= (body.loc?.end.line ?? 0);
}

/** Whether the adverb may stand before the input. */
export function adverbLeadsInLine(input: t.Expression, step: SurveyedStep, { keepsLines }: FileJob): boolean {
  return !keepsLines || step.traits?.isImplicit || firstLineOf(input) >= (step.adverb?.loc?.end.line ?? 0);
}
