// The questions about a step's syntax that decide how it is written.
import { isAdverbialStep, isPipeStep, type AdverbialStep, type PipeStep } from "@pipe-adverbs/parser";
import { ancestry, child, children, descendants, frameOf, startsFrame, withoutParentheses } from "./tree";
import type { OffsetRange } from "./range";
import type { Path } from "./tree";

export type StepPath = Path<PipeStep & Partial<Pick<AdverbialStep, "adverb" | "binding">>>;

const PATH_PART =
  /^(Identifier|(String|Numeric)Literal|(This|Member|OptionalMember|Parenthesized|TSNonNull)Expression)$/;

/** The operator of a step, or of a part of a context block, such as `=*`. */
export function operatorOf({ node }: Path): OffsetRange {
  const [start, end] = Reflect.get(node, "operatorRange") as number[];
  return { start, end };
}

/** Whether the node is `this` or `super.name`, which would mean something else inside a generated `function*`. */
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

/** The expression whose value a body has. */
function lastValue(path: Path): Path {
  const last = withoutParentheses(path);
  const { node } = last;
  if (isPipeStep(node) && !isAdverbialStep(node)) return lastValue(child(last, "right"));
  return node.type === "SequenceExpression" ? lastValue(children(last).at(-1)!) : last;
}

export function endsInLiteral(path: Path): boolean {
  const last = lastValue(path);
  const { type } = last.node;
  return type === "UnaryExpression" ? endsInLiteral(child(last, "argument")) : type.endsWith("Literal");
}

/** Whether `path` is a name and some fixed keys, which is what TypeScript can narrow. */
export function isPropertyPath(path: Path, mayStartWithTopic: boolean): boolean {
  const bare = withoutParentheses(path);
  const { node } = bare;
  switch (node.type) {
    case "Identifier":
      return node.name !== "undefined";
    case "ThisExpression":
      return true;
    case "TopicReference":
      return mayStartWithTopic;
    case "MemberExpression":
    case "OptionalMemberExpression":
      return (
        (!node.computed ||
          node.property.type === "StringLiteral" ||
          node.property.type === "NumericLiteral") &&
        isPropertyPath(child(bare, "object"), mayStartWithTopic)
      );
    default:
      return false;
  }
}

/** Whether `path` is like `users[id]!.boss`, which TypeScript narrows if `id` never changes. */
export function mayBePropertyPath(path: Path): boolean {
  return descendants(path).every(({ node }) => PATH_PART.test(node.type));
}

/** Whether `path` is an expression statement in a list of statements. */
export function isListedStatement({ node, key, parent }: Path): boolean {
  return node.type === "ExpressionStatement" && Array.isArray(Reflect.get(parent!.node, key));
}
