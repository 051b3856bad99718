// The places where the value of a pipeline is tested in a way that TypeScript narrows by.
import { isPipeStep } from "@pipe-adverbs/parser";
import type * as t from "@babel/types";
import { isPropertyPath } from "../shape";
import { child, children, descendants, outsideParentheses, withoutParentheses, type Path } from "../tree";
import type { Context, Write, Writer } from "../writer";

export interface ValueTest {
  subject: Path;
  /** Writes the same test of another value. */
  writeOf(value: Write): void;
  /** Whether the test is written to pass a nullish value, as `== null` is. */
  suitsNullish: boolean;
  /** Whether `null` and `undefined` surely get the same answer. */
  mergesNullish: boolean;
  /** Whether only the truth of the test is used, and not the type of its subject. */
  isBoolean: boolean;
}

const COMPARISONS = new Set(["===", "==", "!==", "!=", "instanceof"]);

export function testAt(writer: Writer, path: Path, context: Context): ValueTest | undefined {
  const { node } = path;
  if (isPipeStep(node)) return truthTest(writer, path);
  if (node.type === "CallExpression") return guardCall(writer, path, context);
  if (node.type !== "BinaryExpression" || !COMPARISONS.has(node.operator)) return undefined;
  const [left, right] = [child(path, "left"), child(path, "right")];
  const reversed = (): ValueTest | undefined =>
    node.operator === "instanceof" ? undefined : comparison(writer, right, node.operator, left, context);
  return comparison(writer, left, node.operator, right, context) ?? reversed();
}

/** `side === other`, if `side` is a pipeline or its `typeof`. */
export function comparison(
  writer: Writer,
  side: Path,
  operator: string,
  other: Path,
  context: Context,
): ValueTest | undefined {
  const subject = pipelineIn(side);
  const testsType = isTypeof(withoutParentheses(side).node);
  // The other side is written twice more, which would compound.
  if (!subject || descendants(other).some(({ node }) => isPipeStep(node))) return undefined;
  return {
    subject,
    suitsNullish: standsForNullish(withoutParentheses(other).node, testsType) !== operator.startsWith("!"),
    mergesNullish: mergesNullish(operator, withoutParentheses(other).node, testsType),
    isBoolean: true,
    writeOf(value) {
      if (testsType) writer.out.glue("typeof ");
      inParentheses(writer, value);
      writer.out.glue(` ${operator} `);
      inParentheses(writer, () => writer.write(other, context));
    },
  };
}

/** The pipeline that `side` is, or takes the `typeof` of. */
export function pipelineIn(side: Path): Path | undefined {
  const bare = withoutParentheses(side);
  const operand = isTypeof(bare.node) ? withoutParentheses(child(bare, "argument")) : bare;
  return isPipeStep(operand.node) ? operand : undefined;
}

function truthTest(writer: Writer, subject: Path): ValueTest | undefined {
  if (!isCondition(subject) && !(mayBeTestedLater(subject) && onlyReadsProperties(subject))) return undefined;
  const writeOf = (value: Write): void => inParentheses(writer, value);
  const isBoolean = isOnlyTested(subject);
  return { subject, writeOf, suitsNullish: false, mergesNullish: isBoolean, isBoolean };
}

/** `isText(pipeline)`, where the function may be a type guard. */
function guardCall(writer: Writer, call: Path, context: Context): ValueTest | undefined {
  const [callee, argument, ...others] = children(call);
  const subject = argument?.key === "arguments" && others.length === 0 && withoutParentheses(argument);
  if (!subject || !isPipeStep(subject.node) || !isPropertyPath(callee, false) || !isOnlyTested(call)) {
    return undefined;
  }
  const writeOf = (value: Write): void => {
    writer.write(callee, context);
    inParentheses(writer, value);
  };
  return { subject, writeOf, suitsNullish: false, mergesNullish: false, isBoolean: true };
}

export function inParentheses({ out }: Writer, write: Write): void {
  out.glue("(");
  write();
  out.glue(")");
}

export function isTypeof(node: t.Node): boolean {
  return node.type === "UnaryExpression" && node.operator === "typeof";
}

function mergesNullish(operator: string, other: t.Node, testsType: boolean): boolean {
  if (testsType)
    return other.type === "StringLiteral" && other.value !== "undefined" && other.value !== "object";
  const isStrict = operator === "===" || operator === "!==";
  return !isStrict || /^(String|Numeric|BigInt|Boolean)Literal$/.test(other.type);
}

function standsForNullish(node: t.Node, isTypeName: boolean): boolean {
  if (isTypeName) return node.type === "StringLiteral" && node.value === "undefined";
  if (node.type === "UnaryExpression") return node.operator === "void";
  return node.type === "NullLiteral" || (node.type === "Identifier" && node.name === "undefined");
}

/** Whether the truth of `path` decides what runs next, and nothing expects a type of it. */
function isCondition(path: Path): boolean {
  const { key, parent } = outsideParentheses(path);
  const { node } = parent!;
  if (node.type !== "LogicalExpression") return isOnlyTested(path);
  return node.operator !== "??" && ((node.operator === "&&" && key === "left") || isCondition(parent!));
}

/** Whether nothing but the truth of `path` is used. */
function isOnlyTested(path: Path): boolean {
  const { key, parent } = outsideParentheses(path);
  const { node } = parent!;
  if (node.type === "UnaryExpression") return node.operator === "!";
  if (node.type === "LogicalExpression") return node.operator !== "??" && isOnlyTested(parent!);
  return key === "test" && node.type !== "SwitchCase";
}

/** Whether `path` is the value of a constant, or the argument of what may be an assertion. TypeScript narrows by both. */
function mayBeTestedLater(path: Path): boolean {
  const { key, parent } = outsideParentheses(path);
  const around = parent!.parent?.node;
  if (key === "arguments") return around?.type === "ExpressionStatement";
  return key === "init" && around?.type === "VariableDeclaration" && around.kind === "const";
}

/** Whether the last body only reads properties, so that the pipeline has one type, whatever is expected of it. */
function onlyReadsProperties(path: Path): boolean {
  if (isPipeStep(path.node)) return onlyReadsProperties(child(path, "right"));
  return path.node.type.endsWith("MemberExpression") && isPropertyPath(path, true);
}
