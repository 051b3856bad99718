// The inputs of `=*` and `do*` in a block that is written as one function. Where an input can end the
// block, it is followed by a `return` of the part that does so, which joins the function's type.
import { asContext } from "@pipe-adverbs/parser/internal";
import { isPropertyPath } from "../shape";
import { descendants, type Path } from "../tree";
import type { BuiltIn, Context, Write, Writer } from "../writer";
import { inputsOf, operand, settled, type Operand } from "./parts";
import { checkedResult, givesResult } from "./results";

/** Writes the statements that take the inputs, and gives the way to write the value of each. */
export function takeInputs(writer: Writer, statement: Path, context: Context, builtIn: BuiltIn): Write[] {
  const inputs = inputsOf(writer, statement);
  if (builtIn.unwrap !== "present" && !givesResult(builtIn)) {
    return inputs.map((input) => () => unwrapped(writer, input, context, builtIn));
  }
  // All the inputs of an `and` run before the first test, so none narrows a later input.
  const values = inputs.map((input) => evaluate(writer, input, context, builtIn));
  return inputs.map((input, index) => {
    stopAt(writer, input, values[index], builtIn);
    narrow(writer, input, context, builtIn);
    return () => writer.helper(builtIn.unwrap, values[index]);
  });
}

/** The value of an input that cannot end the block. */
export function unwrapped(
  writer: Writer,
  input: Operand | undefined,
  context: Context,
  builtIn: BuiltIn,
): void {
  const writeInput = (): void => operand(writer, input, context);
  writer.helper(builtIn.unwrap, () => {
    if (!builtIn.yields || !input) return writeInput();
    writer.out.substitute(input.path.node, () => writer.helper("mergeInput", writeInput));
  });
}

/** Writes an input, and gives the way to write its value again. */
function evaluate(writer: Writer, input: Operand, context: Context, builtIn: BuiltIn): Write {
  const { out } = writer;
  const source = input.path.node;
  const writeInput = (): void => (givesResult(builtIn) ? checkedResult : settled)(writer, input, context);
  if (isWrittenAgain(input.path)) {
    out.glue("void (");
    writeInput();
    out.glue("); ");
    return () => out.repeat(writeInput);
  }
  const name = writer.variable(source.start, writer.textOf(source), "input");
  out.glue(`const ${name} = (void 0, `);
  writeInput();
  out.glue("); ");
  return () => out.glue(name);
}

/**
 * Whether an input gets no variable, whose type could be circular in a loop even where the user's own name
 * has an annotation. One that holds a block does get one, or the text would multiply with each level.
 */
function isWrittenAgain(input: Path): boolean {
  if (isPropertyPath(input, false)) return true;
  const { node } = input.parent!;
  const isAnnotated = node.type === "VariableDeclarator" && Reflect.get(node.id, "typeAnnotation");
  return Boolean(isAnnotated) && !descendants(input).some(({ node }) => asContext(node));
}

/** `if (0) return failure;` */
function stopAt(writer: Writer, input: Operand, value: Write, builtIn: BuiltIn): void {
  const { out } = writer;
  out.glue("if (0) ");
  out.substitute(input.path.node, () => out.glue("return"));
  writer.helper(givesResult(builtIn) ? "failureIn" : "nullish", value);
  out.glue("; ");
}

/** Tests an input that is a path, which narrows it for the rest of the block. */
function narrow(writer: Writer, input: Operand, context: Context, builtIn: BuiltIn): void {
  if (!isPropertyPath(input.path, false)) return;
  const { out } = writer;
  out.repeat(() => {
    out.glue("if (");
    operand(writer, input, context);
    out.glue(givesResult(builtIn) ? ".ok === false) throw 0; " : " == null) throw 0; ");
  });
}
