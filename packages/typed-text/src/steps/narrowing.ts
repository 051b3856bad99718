// A test of a `maybe` step narrows its input, as a test of `?.` does.
//
// No one expression has both the type of the step and that effect. So the test is written once to be
// checked, and again for its effect. With `T(x)` for the test of a value, `T(x |@maybe> body)` is
// `(x != null || T(x)) && T(body)`. A test that nullish values pass, such as `== null`, is the dual.
import { isPipeStep } from "@pipe-adverbs/parser";
import { mayBePropertyPath, type StepPath } from "../shape";
import { child, withoutParentheses, type Path } from "../tree";
import type { Construct, Context, Write, Writer } from "../writer";
import { isImmediate, isMaybe } from "./immediate";
import { optionalChainOf } from "./optional-chain";
import { input } from "./parts";
import { inParentheses, testAt, type ValueTest } from "./tests";
import { hasNarrowableInput, inputAsTopic } from "./topic";

export const narrowingTest: Construct = (writer, path, context) => {
  const test = context.beingChecked === path.node ? undefined : testAt(writer, path, context);
  const unfolded = test && unfold(writer, test, context);
  if (!unfolded) return undefined;
  const { out } = writer;
  const writeChecked = (): void => {
    if (out.isRepeating) return;
    out.glue("void (");
    writer.write(path, { ...context, beingChecked: path.node });
    out.glue("), ");
  };
  return () => {
    out.glue("(");
    out.substitute(path.node, () => writeEffect(writer, test, unfolded, writeChecked));
    out.glue(")");
  };
};

/** In the second writing, a step's name is its input. */
export const nameAsInput: Construct = ({ names }, { node, key }, { inputsByName }) => {
  if (!inputsByName || node.type !== "Identifier" || !NARROWING_FIELDS.has(key)) return undefined;
  const declaration = names.scopes.declarationOf(node);
  return declaration && inputsByName.get(declaration);
};

const NARROWING_FIELDS = new Set(["object", "arguments", "argument", "left", "right", "test", "expression"]);

function writeEffect({ out }: Writer, test: ValueTest, unfolded: Unfolded, writeChecked: Write): void {
  const { inputs, result, isChain } = unfolded;
  if (isChain) {
    writeChecked();
    return out.repeat(() => test.writeOf(result));
  }
  const [comparison, inner, outer] = test.suitsNullish ? ["==", "&&", "||"] : ["!=", "||", "&&"];
  // TypeScript follows `&&` and `||` only outside a comma, so the comma goes into the first operand.
  out.glue("((");
  writeChecked();
  out.repeat(() => {
    if (inputs.length === 0) out.glue(`${!test.suitsNullish})) ${outer} `);
    for (const writeInput of inputs) {
      out.glue("(");
      writeInput();
      out.glue(`) ${comparison} null) ${inner} `);
      test.writeOf(writeInput);
      out.glue(`) ${outer} `);
      if (writeInput !== inputs.at(-1)) out.glue("((");
    }
    test.writeOf(result);
  });
}

/** A tested pipeline, as the values that its test may get. */
export interface Unfolded {
  /** The narrowable inputs that `maybe` tests on the way to the result. */
  inputs: Write[];
  result: Write;
  /** Whether a step's name is written as its input. */
  hasName?: boolean;
  /** Whether the result is an optional chain, which tests the inputs itself. */
  isChain?: boolean;
}

/** Gives `undefined` if the usual form of the steps narrows just as well. */
export function unfold(writer: Writer, test: ValueTest, context: Context): Unfolded | undefined {
  const step = test.subject as StepPath;
  const chain =
    test.mergesNullish && mayNarrowInput(test, step, context) ? optionalChainOf(writer, step) : undefined;
  if (chain === undefined) {
    const unfolded = unfoldSteps(writer, test, step, context);
    return unfolded.inputs.length > 0 || unfolded.hasName ? unfolded : undefined;
  }
  const result = (): void => {
    inParentheses(writer, () => input(writer, step, context));
    writer.out.glue(chain);
  };
  return { inputs: [], result, isChain: true };
}

/** Whether to test the input again. Where only the truth of the test counts, it does no harm if that narrows nothing. */
function mayNarrowInput(test: ValueTest, step: StepPath, context: Context): boolean {
  return hasNarrowableInput(step, context) || (test.isBoolean && mayBePropertyPath(child(step, "left")));
}

function unfoldSteps(writer: Writer, test: ValueTest, subject: Path, context: Context): Unfolded {
  const path = withoutParentheses(subject);
  const whole = (): void => writer.write(path, { ...context, beingChecked: path.node });
  const step = isPipeStep(path.node) ? (path as StepPath) : undefined;
  if (!step || !isImmediate(writer, step)) return { inputs: [], result: whole };

  const writeInput = (): void => inParentheses(writer, () => input(writer, step, context));
  const own = isMaybe(writer, step) && mayNarrowInput(test, step, context) ? [writeInput] : [];
  const { binding } = step.node;
  const name = test.isBoolean && binding?.type === "Identifier" ? binding : undefined;
  const topic =
    binding && !name ? undefined : inputAsTopic(writer, step, context, isMaybe(writer, step) || !!name);
  if (!topic) return { inputs: own, result: whole };

  const inputsByName = name ? new Map(context.inputsByName).set(name, writeInput) : context.inputsByName;
  const rest = unfoldSteps(writer, test, child(step, "right"), { ...context, topic, inputsByName });
  return { ...rest, inputs: [...own, ...rest.inputs], hasName: Boolean(name) || rest.hasName };
}
