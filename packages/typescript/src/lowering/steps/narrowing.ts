// A test of a `maybe` step narrows its input, as a test of `?.` does.
//
// No one expression has both the type of the step and that effect. So the test is written once to be
// checked, and again for its effect. With `T(x)` for the test of a value, `T(x |@maybe> body)` is
// `(x != null || T(x)) && T(body)`. A test that nullish values pass, such as `== null`, is the dual.
import { isPipeStep } from "@pipe-adverbs/parser";
import type * as t from "@babel/types";
import { isPropertyPath, type Step } from "../shape";
import { child, descendants, outsideParentheses, withoutParentheses, type Path } from "../tree";
import type { Construct, Context, Writer } from "../writer";
import { isMaybe, isPlain } from "./immediate";
import { input } from "./parts";
import { hasNarrowableInput, inputAsTopic } from "./topic";

type Write = () => void;

interface Test {
  subject: Path;
  /** Writes the same test of another value. */
  writeOf(value: Write): void;
  suitsNullish: boolean;
}

const COMPARISONS = new Set(["===", "==", "!==", "!=", "instanceof"]);

export const narrowingTest: Construct = (writer, path, context) => {
  const test = context.beingChecked === path.node ? undefined : testAt(writer, path, context);
  if (!test) return undefined;
  const { inputs, result } = unfold(writer, test.subject, context);
  if (inputs.length === 0) return undefined;

  const { out } = writer;
  const [comparison, inner, outer] = test.suitsNullish ? ["==", "&&", "||"] : ["!=", "||", "&&"];
  const writeEffect = (): void => {
    for (const writeInput of inputs) {
      out.glue("(");
      writeInput();
      out.glue(`) ${comparison} null) ${inner} `);
      test.writeOf(writeInput);
      out.glue(`) ${outer} `);
      if (writeInput !== inputs.at(-1)) out.glue("((");
    }
    test.writeOf(result);
  };
  return () => {
    out.glue("(");
    out.substitute(path.node, () => {
      // TypeScript follows `&&` and `||` only outside a comma, so the comma goes into the first operand.
      out.glue("((");
      if (!out.isRepeating) {
        out.glue("void (");
        writer.write(path, { ...context, beingChecked: path.node });
        out.glue("), ");
      }
      out.repeat(writeEffect);
    });
    out.glue(")");
  };
};

/** The narrowable inputs that `maybe` tests on the way to the result of a pipeline. */
function unfold(writer: Writer, subject: Path, context: Context): { inputs: Write[]; result: Write } {
  const path = withoutParentheses(subject);
  const whole = (): void => writer.write(path, { ...context, beingChecked: path.node });
  const step = isPipeStep(path.node) ? (path as Step) : undefined;
  if (!step || !(isPlain(step) || isMaybe(step))) return { inputs: [], result: whole };

  const topic = inputAsTopic(writer, step, context, isMaybe(step));
  const rest = topic && unfold(writer, child(step, "right"), { ...context, topic });
  const own = isMaybe(step) && hasNarrowableInput(step, context) ? [() => input(writer, step, context)] : [];
  return { inputs: [...own, ...(rest?.inputs ?? [])], result: rest?.result ?? whole };
}

function testAt(writer: Writer, path: Path, context: Context): Test | undefined {
  const { out } = writer;
  const { node } = path;
  const inParentheses = (write: Write): void => {
    out.glue("(");
    write();
    out.glue(")");
  };
  if (isPipeStep(node)) {
    const isTested = isCondition(path) || (mayBeTestedLater(path) && onlyReadsProperties(path));
    return isTested ? { subject: path, writeOf: inParentheses, suitsNullish: false } : undefined;
  }
  if (node.type !== "BinaryExpression" || !COMPARISONS.has(node.operator)) return undefined;

  const sides = [child(path, "left"), child(path, "right")].map(withoutParentheses);
  const operands = sides.map((side) =>
    isTypeof(side.node) ? withoutParentheses(child(side, "argument")) : side,
  );
  const index = operands.findIndex((operand) => isPipeStep(operand.node));
  if (index < 0 || (index === 1 && node.operator === "instanceof")) return undefined;
  const other = sides[1 - index];
  // The other side is written twice more, which would compound.
  if (descendants(other).some((inner) => isPipeStep(inner.node))) return undefined;
  const testsType = isTypeof(sides[index].node);
  return {
    subject: operands[index],
    suitsNullish: standsForNullish(other.node, testsType) !== node.operator.startsWith("!"),
    writeOf(value) {
      if (testsType) out.glue("typeof ");
      inParentheses(value);
      out.glue(` ${node.operator} `);
      inParentheses(() => writer.write(other, context));
    },
  };
}

function isTypeof(node: t.Node): boolean {
  return node.type === "UnaryExpression" && node.operator === "typeof";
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
  if (node.type === "UnaryExpression") return node.operator === "!";
  if (node.type !== "LogicalExpression") return key === "test" && node.type !== "SwitchCase";
  return node.operator !== "??" && ((node.operator === "&&" && key === "left") || isCondition(parent!));
}

/** TypeScript narrows by a constant that names a condition, and by the argument of an assertion. */
function mayBeTestedLater(path: Path): boolean {
  const { key, parent } = outsideParentheses(path);
  const around = parent!.parent?.node;
  if (key === "arguments") return around?.type === "ExpressionStatement";
  return key === "init" && around?.type === "VariableDeclaration" && around.kind === "const";
}

/** Then the second writing has exactly the type of the first, whatever is expected of it. */
function onlyReadsProperties(path: Path): boolean {
  if (isPipeStep(path.node)) return onlyReadsProperties(child(path, "right"));
  return path.node.type.endsWith("MemberExpression") && isPropertyPath(path, true);
}
