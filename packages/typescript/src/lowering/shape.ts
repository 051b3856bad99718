// The questions about a step's syntax that decide how it is lowered.
import { isAdverbialStep, isPipeStep, type AdverbialStep, type PipeStep } from "@pipe-adverbs/parser";
import { ancestry, child, children, descendants, frameOf, startsFrame, withoutParentheses } from "./tree";
import type { Path, Range } from "./tree";

export type Step = Path<PipeStep & Partial<Pick<AdverbialStep, "adverb" | "binding">>>;

export function operatorOf({ node }: Step): Range {
  return { start: node.operatorRange[0], end: node.operatorRange[1] };
}

export function isInArrow({ parent }: Path): boolean {
  return parent?.node.type === "ArrowFunctionExpression";
}

/** Whether a `function*` would give the node another meaning. */
export function needsBorrowing({ node }: Path): boolean {
  if (node.type === "MemberExpression") return node.object.type === "Super" && !node.computed;
  return node.type === "ThisExpression";
}

/** The `yield`s that belong to the generator around `path`. */
export function yieldsIn(path: Path): Path[] {
  if (!frameOf(path)?.generator) return [];
  return descendants(path, startsFrame).filter(({ node }) => node.type === "YieldExpression");
}

/** Whether `path` is the last value of a pipeline that is a whole statement. */
export function isDiscardedBody(path: Path): boolean {
  const passesOn = ({ key, parent }: Path): boolean =>
    parent!.node.type === "ParenthesizedExpression" || (key === "right" && isPipeStep(parent!.node));
  const outermost = [...ancestry(path)].find((inner) => !passesOn(inner))!;
  return outermost !== path && outermost.parent!.node.type === "ExpressionStatement";
}

export function endsInLiteral(path: Path): boolean {
  const last = withoutParentheses(path);
  const { node } = last;
  if (isPipeStep(node)) return !isAdverbialStep(node) && endsInLiteral(child(last, "right"));
  if (node.type === "SequenceExpression") return endsInLiteral(children(last).at(-1)!);
  if (node.type === "UnaryExpression") return endsInLiteral(child(last, "argument"));
  return node.type.endsWith("Literal");
}

/** Lowered code starts with a parenthesis, which would continue a line that has no semicolon. */
export function startsListedStatement(path: Path): boolean {
  const statement = [...ancestry(path.parent)].find(
    ({ node }) => node.type === "ExpressionStatement" || isPipeStep(node),
  );
  return (
    statement?.node.type === "ExpressionStatement" &&
    statement.node.start === path.node.start &&
    Array.isArray(Reflect.get(statement.parent!.node, statement.key))
  );
}
