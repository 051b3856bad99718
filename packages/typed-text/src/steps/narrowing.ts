// A test of a `maybe` step narrows its input, as a test of `?.` does.
//
// No one expression has both the type of the step and that effect. So the test is written once to be
// checked, and again for its effect. With `T(x)` for the test of a value, `T(x |@maybe> body)` is
// `(x != null || T(x)) && T(body)`. A test that nullish values pass, such as `== null`, is the dual.
import { isPipeStep } from "@pipe-adverbs/parser";
import { mayBePropertyPath, type StepPath } from "../shape";
import { child, withoutParentheses, type Path } from "../tree";
import type { Construct, Context, Write, Writer } from "../writer";
import { isMaybe, isPlain } from "./immediate";
import { input } from "./parts";
import { testAt, type Test } from "./tests";
import { hasNarrowableInput, inputAsTopic } from "./topic";

export const narrowingTest: Construct = (writer, path, context) => {
  const test = context.beingChecked === path.node ? undefined : testAt(writer, path, context);
  const writeEffect = test && effectOf(writer, test, context);
  if (!writeEffect) return undefined;
  const { out } = writer;
  const writeChecked = (): void => writer.write(path, { ...context, beingChecked: path.node });
  return () => {
    out.glue("(");
    out.substitute(path.node, () => writeEffect(out.isRepeating ? undefined : writeChecked));
    out.glue(")");
  };
};

/** In the second writing, a step's name is its input. */
export const nameAsInput: Construct = (_, { node, key }, { names }) =>
  node.type === "Identifier" && NARROWING_PLACES.has(key) ? names?.get(node.name) : undefined;

const NARROWING_PLACES = new Set(["object", "arguments", "argument", "left", "right", "test", "expression"]);

/** Gives the way to write `test` for its effect, unless the usual form of its steps has the same. */
export function effectOf(
  writer: Writer,
  test: Test,
  context: Context,
): ((writeChecked?: Write) => void) | undefined {
  const { inputs, result, hasName } = unfold(writer, test, test.subject, context);
  if (inputs.length === 0 && !hasName) return undefined;
  const { out } = writer;
  const [comparison, inner, outer] = test.suitsNullish ? ["==", "&&", "||"] : ["!=", "||", "&&"];
  return (writeChecked) => {
    // TypeScript follows `&&` and `||` only outside a comma, so the comma goes into the first operand.
    out.glue("((");
    if (writeChecked) {
      out.glue("void (");
      writeChecked();
      out.glue("), ");
    }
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
  };
}

interface Unfolded {
  /** The narrowable inputs that `maybe` tests on the way to the result. */
  inputs: Write[];
  result: Write;
  /** Whether a step's name is written as its input. */
  hasName?: boolean;
}

function unfold(writer: Writer, test: Test, subject: Path, context: Context): Unfolded {
  const path = withoutParentheses(subject);
  const whole = (): void => writer.write(path, { ...context, beingChecked: path.node });
  const step = isPipeStep(path.node) ? (path as StepPath) : undefined;
  if (!step || !(isPlain(step) || isMaybe(step))) return { inputs: [], result: whole };

  const writeInput = (): void => {
    writer.out.glue("(");
    input(writer, step, context);
    writer.out.glue(")");
  };
  // Where the type of the effect does not count, it can take in more: an input that may not narrow, a name.
  const isNarrowable =
    hasNarrowableInput(step, context) || (test.isBoolean && mayBePropertyPath(child(step, "left")));
  const own = isMaybe(step) && isNarrowable ? [writeInput] : [];
  const { binding } = step.node;
  const name = test.isBoolean && binding?.type === "Identifier" ? binding.name : undefined;
  const topic = binding && !name ? undefined : inputAsTopic(writer, step, context, isMaybe(step) || !!name);
  if (!topic) return { inputs: own, result: whole };

  const names = name ? new Map(context.names).set(name, writeInput) : context.names;
  const rest = unfold(writer, test, child(step, "right"), { ...context, topic, names });
  return { ...rest, inputs: [...own, ...rest.inputs], hasName: Boolean(name) || rest.hasName };
}
